import type { Numeral } from '../digits/digits.ts';
import type { Voice } from '../language/narration/voice.ts';
import { cell } from './columns.ts';
import type { Asker, Askers, KnownMistake, Question } from './question.ts';

/** Column i of a difference, which comes to t before it borrows. `a` is the number taken from. */
function column(v: Voice<{ a: Numeral; b: Numeral }>, i: number, t: number, a = v.shown.a): Question {
  const { base } = v;
  const { b } = v.shown;
  const [x, y] = [a.digitAt(i), b.digitAt(i)];
  // Whether the column before this one was a zero that had to lend, and so became a nine.
  let below = i - 2;
  while (below > 0 && a.digitAt(below) === b.digitAt(below)) below--;
  const crossed = a.digitAt(i - 1) === 0 && a.digitAt(below) < b.digitAt(below);
  const mistakes: KnownMistake[] = [[crossed ? 'nine' : 'unpaid', (x - y + base) % base]];
  if (x < y) mistakes.push([x ? 'flipped' : 'from-zero', y - x]);
  return {
    prompt: 'borrow',
    hint: 'borrow',
    values: { place: v.place(i), x: v.digit(x, 'first'), y: v.digit(y, 'second') },
    fields: [
      { label: 'digit', answer: (t + base) % base },
      { label: 'borrow', answer: Number(t < 0) },
    ],
    mistakes,
  };
}

const ripple: Asker<'subtract-ripple'> = (step, v, moment) => {
  if (!('x' in step) || moment.previous()!.step.kind === 'borrow') return false;
  const { i, x, y } = step;
  const a = v.shown.a;
  const question = column(v, i, x - y, v.shown.original);
  // Here no debt is kept: a lender's digit is struck out, and a zero that passed a loan on is already a nine.
  const [forgot] = question.mistakes!;
  if (forgot[0] === 'unpaid' || v.shown.original.digitAt(i) === 0) forgot[0] = 'lent';
  question.values = { ...question.values, now: v.digit(x, 'first'), before: v.digit(x + 1, 'first') };
  let answer = Number(x < y);
  while (answer && i + answer < a.length && a.digitAt(i + answer) === 0) answer++;
  const length = Math.min(Math.max(answer + 2, 5), a.length - i);
  const choices = Array.from({ length }, (_, at) =>
    at ? v.place(i + at, 'the') : v.speaker.text('predict.neither'),
  );
  if (length > 1) question.fields[1] = { label: 'lender', answer, choices };
  return length > 1 ? { ...question, prompt: 'lender' } : question;
};

const running: Asker<'subtract-borrow'> = (step, v) => step.kind === 'column' && column(v, step.i, step.t);

/** A column is asked about once, before its first step. */
const equalAdditions: Asker<'subtract-equal-additions'> = (step, v) => {
  if (!('x' in step) || (step.kind === 'column' && step.borrow)) return false;
  const { i, x, below } = step;
  const question = column(v, i, x - below);
  const [[, forgotten], ...others] = question.mistakes!;
  question.fields[1].label = 'below';
  return { ...question, prompt: 'equal', hint: 'equal', mistakes: [['unequal', forgotten], ...others] };
};

const twoPass: Asker<'subtract-two-pass'> = (step, v) =>
  step.kind === 'column' ? cell(v, step, '−') : 't' in step && column(v, step.i, step.t);

export const subtract = {
  'subtract-ripple': ripple,
  'subtract-borrow': running,
  'subtract-equal-additions': equalAdditions,
  'subtract-two-pass': twoPass,
} satisfies Askers;
