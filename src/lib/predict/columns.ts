import type { Voice } from '../language/narration/voice.ts';
import type { AddCarryStep } from '../routines/add/carry.ts';
import type { AddRowsStep } from '../routines/add/rows.ts';
import type { AddTwoPassStep } from '../routines/add/two-pass.ts';
import type { CarryColumnsStep } from '../routines/multiply/convolution/carry-columns.ts';
import { divideCell, isWide } from '../routines/cells.ts';
import type { MultiplyConvolutionStep } from '../routines/multiply/convolution.ts';
import type { MultiplyRepeatedStep } from '../routines/multiply/repeated.ts';
import type { MultiplyRowsStep } from '../routines/multiply/rows.ts';
import type { MultiplySmallStep } from '../routines/multiply/small.ts';
import type { Asker, Question, KnownMistake } from './question.ts';

/** Sums and products: a column comes to high × base + low, counting the carry that came in. */
function column(v: Voice, i: number, { high, low }: { high: number; low: number }, carried = 0): Question {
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

function times(v: Voice, question: Question, x: number, y: number): Question {
  const values = { ...question.values, x: v.digit(x, 'first'), y: v.digit(y, 'second') };
  return { ...question, prompt: 'times', values };
}

/** The work for digit j of the multiplier stands j places to the left. */
function shift(v: Voice, j: number, y: number): Question {
  return {
    prompt: 'shift',
    hint: 'shift',
    values: { y: v.digit(y, 'second'), the: v.place(j, 'the'), worth: v.number(digit(y), undefined, -j) },
    fields: [{ label: 'places', answer: j }],
    mistakes: y ? [['unshifted', 0]] : [],
  };
}

function digit(y: number): { length: number; digitAt: (place: number) => number } {
  return { length: 1, digitAt: (place) => (place ? 0 : y) };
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

const sum: Asker<AddCarryStep | AddRowsStep | CarryColumnsStep> = (step, v) =>
  step.kind === 'column' &&
  column(v, step.i + ('shift' in step ? step.shift : 0), divideCell(step.t, v.base), step.carry);

const twoPass: Asker<AddTwoPassStep> = (step, v, moment) => {
  if (step.kind === 'column') return cell(v, step, '+');
  const carried = Number(moment.previous()?.step.kind === 'carry');
  return 't' in step && column(v, step.i, divideCell(step.t, v.base), carried);
};

const rows: Asker<MultiplyRowsStep> = (step, v) =>
  step.kind === 'column'
    ? times(v, column(v, step.i + step.j, step, step.carry), step.x, step.y)
    : step.kind === 'new-row' && step.j > 0 && shift(v, step.j, step.y);

const small: Asker<MultiplySmallStep> = (step, v) =>
  step.kind === 'column'
    ? times(v, column(v, step.i, step, step.carry), step.x, step.k)
    : step.kind === 'last-carry' && step.carry >= v.base && column(v, step.i, divideCell(step.carry, v.base));

const repeated: Asker<MultiplyRepeatedStep> = (step, v) => {
  if (step.kind !== 'shift') return false;
  const question = shift(v, step.j, step.y);
  question.fields.push({ label: 'additions', answer: step.y });
  return { ...question, prompt: 'repeated' };
};

const convolution: Asker<MultiplyConvolutionStep> = (step, v) => {
  if (step.kind !== 'product') return false;
  const { i, j, x, y } = step;
  const question = times(v, shift(v, j, y), x, y);
  question.fields = [{ label: 'column', answer: i + j }];
  // The widest products are past what a double holds exactly.
  if (!isWide(v.base)) question.fields.push({ label: 'product', answer: x * y });
  return { ...question, prompt: 'product', hint: 'product', mistakes: y ? [['unshifted', i]] : [] };
};

export const columns = {
  'add-carry': sum,
  'add-rows': sum,
  'carry-columns': sum,
  'add-two-pass': twoPass,
  'multiply-rows': rows,
  'multiply-small': small,
  'multiply-repeated': repeated,
  'multiply-convolution': convolution,
};
