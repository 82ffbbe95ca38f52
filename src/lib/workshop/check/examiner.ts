import { ENDLESS, type Crash, type Program, type RunLimits, type RunOutcome } from '../program.ts';
import { limitsFor, wantedFor, type Checks, type Input } from './checks.ts';
import { answerIn, promptsIn, wordsOf, type Prompts } from './prompts.ts';

/** One run, judged. */
export interface Trial extends RunOutcome {
  input: Input;
  given: string;
  wanted: string;
  /** The words of the output that are no prompt. */
  answer: string;
  isRight: boolean;
}

/** A hasty run gets this share of its lines. One that runs out of them proves nothing until it is run in full. */
const HASTE = 1 / 10;

export function isEndless(crash?: Crash): boolean {
  return ENDLESS.some((kind) => kind === crash?.kind);
}

/** Runs a program in the way that it wants its input, and reads its answers from among its prompts. */
export class Examiner {
  prompts?: Prompts;
  private readonly outcomes = new Map<string, RunOutcome>();

  constructor(
    private readonly program: Program,
    readonly checks: Checks,
    readonly separator: '\n' | ' ',
  ) {}

  /** What each input that has been tried gave. */
  get seen(): RunOutcome[] {
    return [...this.outcomes.values()];
  }

  async try(input: Input, isHasty = false): Promise<Trial> {
    const given = input.join(this.separator);
    const limits = limitsFor(given, this.checks);
    if (isHasty) limits.lines = Math.ceil(limits.lines * HASTE);
    const outcome = this.outcomes.get(given) ?? (await this.run(input, limits));
    if (isHasty && outcome.crash?.kind === 'loop') this.outcomes.delete(given);
    return this.judge(input, outcome);
  }

  async run(input: Input, limits: RunLimits): Promise<RunOutcome> {
    const given = input.join(this.separator);
    const outcome = await this.program.run(`${given}\n`, limits);
    this.outcomes.set(given, outcome);
    return outcome;
  }

  judge(input: Input, outcome: RunOutcome): Trial {
    const wanted = wantedFor(this.checks, input);
    const answer = answerIn({ input, output: outcome.output }, this.prompts);
    const isRight = !outcome.crash && answer === wordsOf(wanted);
    return { ...outcome, input, given: input.join(this.separator), wanted, answer, isRight };
  }

  /** Learns the program's prompts from a few inputs, and stops at one on which it does not end. */
  async meet(inputs: Input[], isHasty = false): Promise<Trial[]> {
    const trials: Trial[] = [];
    for (const input of inputs) {
      trials.push(await this.try(input, isHasty));
      if (isEndless(trials.at(-1)!.crash)) break;
    }
    const ended = trials.filter((trial) => !trial.crash);
    if (!ended.some((trial) => trial.isRight)) this.prompts = promptsIn(ended, this.checks.answers.length);
    return trials.map((trial) => this.judge(trial.input, trial));
  }
}

/** An examiner that gives each item a line, unless the program does better with all of them on one. */
export async function examinerFor(program: Program, checks: Checks, inputs: Input[]): Promise<Examiner> {
  const middling = [0.1, 0.3, 0.45, 0.55, 0.65].map((share) => Math.floor(share * inputs.length));
  const probes = inputs.filter((input, i) => i < 3 || middling.includes(i) || input === checks.sample);
  const usual = new Examiner(program, checks, '\n');
  const onLines = await usual.meet(probes);
  if (checks.items.length === 1 || onLines.every((trial) => trial.isRight)) return usual;

  const other = new Examiner(program, checks, ' ');
  const onOne = await other.meet(probes, isEndless(onLines.at(-1)!.crash));
  const rights = (trials: Trial[]): number => trials.filter((trial) => trial.isRight).length;
  const onlyRunsOnOne = onLines.every((trial) => trial.crash) && onOne.every((trial) => !trial.crash);
  return rights(onOne) > rights(onLines) || onlyRunsOnOne ? other : usual;
}
