import type { Remark, WorkshopKey } from '../../words/index.ts';
import { sizeOf, wantedFor, type Checks, type Input } from '../checks.ts';
import { isEndless, type Examiner, type Trial } from '../examiner.ts';
import { spread } from '../inputs.ts';
import { wordsOf } from '../prompts.ts';
import { BORROWS } from './borrows.ts';
import { CARRIES } from './carries.ts';
import { trimmed, type Guess, type Model } from './model.ts';
import { OTHERS } from './others.ts';

/** The mistakes that a task's checks may name. */
export const MODELS = { ...CARRIES, ...BORROWS, ...OTHERS };
type MistakeName = keyof typeof MODELS;

/** A right value that is badly written, by how to mend the writing. These fit any task. */
const SLIPS: [WorkshopKey, (answer: string) => string][] = [
  ['mistake.leading-zeros', (answer) => answer.split(' ').map(trimmed).join(' ')],
  ['mistake.minus-zero', (answer) => answer.replace(/^-(?=[0.]+$)/, '')],
  ['mistake.trailing-zeros', (answer) => answer.replace(/(\.\d*?)0*$/, '$1').replace(/\.$/, '')],
  ['mistake.spaced', (answer) => answer.replace(/[\s,[\]]/g, '')],
];

/** How many inputs a mistake is tried on, of those that it spoils and of those that it leaves alone. */
const WITNESSES = 12;
/** Models are slow on long inputs, and short ones tell as much. */
const LONGEST_WITNESS = 26;
const LONGEST_MODELLED = 500;
/** Less than all, since a program may hold a second mistake. */
const LEAST_FORETOLD = 0.75;

/**
 * The mistake that gives just this output. On an input so small, many things print the same, such as a program
 * that prints nothing at all. So the mistake must also foretell most of what the program does on other inputs.
 */
export async function mistakeIn(
  failure: Trial,
  examiner: Examiner,
  inputs: Input[],
): Promise<Remark | undefined> {
  const { checks } = examiner;
  const { input, answer, crash } = failure;
  const wanted = wordsOf(failure.wanted);
  const [a, b = ''] = input.map(shortened);
  const values = { a, b, wanted: shortened(wanted), printed: shortened(answer) };
  const slip = SLIPS.find(([, mend]) => !crash && mend(answer) === wanted);
  if (slip) return { key: slip[0], values };
  if (sizeOf(input, checks) > LONGEST_MODELLED) return undefined;

  const short = inputs.filter((other) => sizeOf(other, checks) <= LONGEST_WITNESS);
  const suspects = (checks.mistakes as MistakeName[])
    .flatMap((name) => [MODELS[name]].flat().map((model: Model) => ({ name, model })))
    .filter(({ model }) => guessFor(model, failure, checks))
    .map((suspect) => ({
      ...suspect,
      spoilt: short.filter((other) => !mayBeRight(suspect.model, other, checks)),
    }));
  // Of two mistakes that both fit, the better is right more often where either goes wrong.
  const telling = suspects.flatMap(({ spoilt }) => spread(spoilt, WITNESSES));
  let best: { remark: Remark; score: number } | undefined;
  for (const { name, model, spoilt } of suspects) {
    const spared = short.filter((other) => !spoilt.includes(other));
    if ((await shareForetold(model, spread(spared, WITNESSES), examiner)) < LEAST_FORETOLD) continue;
    if ((await shareForetold(model, spread(spoilt, WITNESSES), examiner)) < LEAST_FORETOLD) continue;
    const score = await shareForetold(model, telling, examiner);
    const own = guessFor(model, failure, checks)!.values;
    if (score > (best?.score ?? -1))
      best = { remark: { key: `mistake.${name}`, values: { ...values, ...own } }, score };
  }
  return best?.remark;
}

async function shareForetold(model: Model, witnesses: Input[], examiner: Examiner): Promise<number> {
  const { checks } = examiner;
  let foretold = 0;
  for (const witness of witnesses) {
    const trial = await examiner.try(witness);
    if (trial.isRight ? mayBeRight(model, witness, checks) : guessFor(model, trial, checks)) foretold++;
    // Another endless run would only make the learner wait.
    if (isEndless(trial.crash)) break;
  }
  return witnesses.length === 0 ? 1 : foretold / witnesses.length;
}

function guessFor(model: Model, { input, wanted, answer, crash }: Trial, checks: Checks): Guess | undefined {
  return model(input, wordsOf(wanted), checks).find((guess) =>
    crash ? guess.crash?.(crash) : guess.answer === answer,
  );
}

function mayBeRight(model: Model, input: Input, checks: Checks): boolean {
  const wanted = wordsOf(wantedFor(checks, input));
  const guesses = model(input, wanted, checks);
  return guesses.length === 0 || guesses.some((guess) => guess.answer === wanted);
}

function shortened(text: string): string {
  return text.length > 40 ? `${text.slice(0, 16)}…${text.slice(-16)}` : text;
}
