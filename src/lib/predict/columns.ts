import type { Voice } from '../language/narration/voice.ts';
import { divideCell } from '../routines/cells.ts';
import type { Asker, KnownMistake, Question } from './question.ts';

/** Sums and products: a column comes to high × base + low, counting the carry that came in. */
export function carryQuestion(
  v: Voice,
  i: number,
  { high, low }: { high: number; low: number },
  carried = 0,
): Question {
  const { base } = v;
  const mistakes: KnownMistake[] = high
    ? [
        ['whole', high * base + low],
        ['swapped', high, low],
        ['carry-out', low, 0],
      ]
    : [];
  return {
    prompt: 'column',
    hint: 'column',
    values: { place: v.place(i), total: v.wide(high, low), carry: v.digit(carried, 'carry') },
    fields: [
      { label: 'digit', answer: low },
      { label: 'carry', answer: high },
    ],
    mistakes: [...mistakes, ['carry-in', (low + base - (carried % base)) % base]],
  };
}

/** The first of two passes, where a cell may hold more than a digit, or less than zero. */
export function cell(
  v: Voice,
  { i, x, y, t }: Record<'i' | 'x' | 'y' | 't', number>,
  sign: string,
): Question {
  return {
    prompt: 'cell',
    hint: 'cell',
    values: { place: v.place(i), x: v.digit(x, 'first'), y: v.digit(y, 'second'), sign },
    fields: [{ label: 'cell', answer: t }],
    mistakes: t < 0 ? [[x ? 'flipped' : 'from-zero', -t]] : [],
    signed: sign !== '+',
  };
}

export const sum: Asker<'add-carry' | 'add-stacked' | 'add-rows' | 'carry-columns'> = (step, v) =>
  step.kind === 'column' &&
  carryQuestion(v, step.i + ('shift' in step ? step.shift : 0), divideCell(step.t, v.base), step.carry);
