import type { Remark, WorkshopKey } from '../../words/index.ts';
import { wantedFor, type Checks, type Input } from '../checks.ts';
import type { Examiner, Trial } from '../examiner.ts';
import { spread } from '../inputs.ts';
import { wordsOf } from '../prompts.ts';
import { BORROWS } from './borrows.ts';
import { CARRIES } from './carries.ts';
import { trimmed, type Guess } from './model.ts';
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
const LONGEST_WITNESS = 16;
const LONGEST_MODELLED = 500;

/**
 * The mistake that gives just this output. On an input so small, many things print the same, such as a program
 * that prints nothing at all. So the mistake must also foretell most of what the program does on other inputs.
 */
export async function mistakeIn(failure: Trial, examiner: Examiner, inputs: Input[]): Promise<Remark | undefined> {
  const { checks } = examiner;
  const { input, answer, crash } = failure;
  const wanted = wordsOf(failure.wanted);
  const [a, b = ''] = input.map(shortened);
  const values = { a, b, wanted: shortened(wanted), printed: shortened(answer) };
  const slip = SLIPS.find(([, mend]) => !crash && mend(answer) === wanted);
  if (slip) return { key: slip[0], values };
  if (input.join('').length > LONGEST_MODELLED) return undefined;

  const suspects = (checks.mistakes as MistakeName[]).filter((name) => guessFor(name, failure, checks));
  const short = inputs.filter((other) => other.join('').length <= LONGEST_WITNESS);
  const share = async (name: MistakeName, witnesses: Input[]): Promise<number> => {
    let foretold = 0;
    for (const witness of witnesses) {
      const trial = await examiner.try(witness);
      if (trial.isRight ? mayBeRight(name, witness, checks) : guessFor(name, trial, checks)) foretold++;
      // Another endless run would only make the learner wait.
      if (trial.crash?.kind === 'loop') break;
    }
    return witnesses.length === 0 ? 1 : foretold / witnesses.length;
  };
  const spoilt = suspects.map((name) => short.filter((other) => !mayBeRight(name, other, checks)));
  const telling = spoilt.flatMap((some) => spread(some, WITNESSES));
  let best: { name: MistakeName; score: number } | undefined;
  for (const [i, name] of suspects.entries()) {
    const spared = short.filter((other) => !spoilt[i].includes(other));
    if ((await share(name, spread(spared, WITNESSES))) < 0.75) continue;
    if ((await share(name, spread(spoilt[i], WITNESSES))) < 0.75) continue;
    const score = await share(name, telling);
    if (!best || score > best.score) best = { name, score };
  }
  return best && { key: `mistake.${best.name}`, values: { ...values, ...guessFor(best.name, failure, checks)!.values } };
}

function guessFor(name: MistakeName, { input, wanted, answer, crash }: Trial, checks: Checks): Guess | undefined {
  const guesses: Guess[] = MODELS[name](input, wordsOf(wanted), checks);
  return guesses.find((guess) => (crash ? guess.crash?.(crash) : guess.answer === answer));
}

/** Whether some way of making the mistake still gives the right answer. */
function mayBeRight(name: MistakeName, input: Input, checks: Checks): boolean {
  const wanted = wordsOf(wantedFor(checks, input));
  const guesses: Guess[] = MODELS[name](input, wanted, checks);
  return guesses.length === 0 || guesses.some((guess) => guess.answer === wanted);
}

function shortened(text: string): string {
  return text.length > 40 ? `${text.slice(0, 16)}…${text.slice(-16)}` : text;
}
