import { digitsAndParts } from '../language/narration/multiply/worth.ts';
import type { Voice } from '../language/narration/voice.ts';
import { worthOf } from '../language/numerals.ts';
import { divideCell, isWide } from '../routines/cells.ts';
import { carryQuestion, sum } from './columns.ts';
import type { Asker, Askers, Question } from './question.ts';

function times(v: Voice, question: Question, x: number, y: number): Question {
  const values = { ...question.values, x: v.digit(x, 'first'), y: v.digit(y, 'second') };
  return { ...question, prompt: 'times', values };
}

/** The work for digit j of the multiplier stands j places to the left. */
function shift(v: Voice, j: number, y: number): Question {
  return {
    prompt: 'shift',
    hint: 'shift',
    values: { y: v.digit(y, 'second'), the: v.place(j, 'the'), worth: v.number(worthOf([y], j)) },
    fields: [{ label: 'places', answer: j }],
    mistakes: y ? [['unshifted', 0]] : [],
  };
}

const rows: Asker<'multiply-rows'> = (step, v) =>
  step.kind === 'column'
    ? times(v, carryQuestion(v, step.i + step.j, step, step.carry), step.x, step.y)
    : step.kind === 'new-row' && step.j > 0 && shift(v, step.j, step.y);

const small: Asker<'multiply-small'> = (step, v) =>
  step.kind === 'column'
    ? times(v, carryQuestion(v, step.i, step, step.carry), step.x, step.k)
    : step.kind === 'last-carry' &&
      step.carry >= v.base &&
      carryQuestion(v, step.i, divideCell(step.carry, v.base));

const repeated: Asker<'multiply-repeated'> = (step, v) => {
  if (step.kind !== 'shift') return false;
  const question = shift(v, step.j, step.y);
  question.fields.push({ label: 'additions', answer: step.y });
  return { ...question, prompt: 'repeated' };
};

const convolution: Asker<'multiply-convolution'> = (step, v) => {
  if (step.kind !== 'product') return false;
  const { i, j, x, y } = step;
  const question = times(v, shift(v, j, y), x, y);
  question.fields = [{ label: 'column', answer: i + j }];
  // The widest products are past what a double holds exactly.
  if (!isWide(v.base)) question.fields.push({ label: 'product', answer: x * y });
  return { ...question, prompt: 'product', hint: 'product', mistakes: y ? [['unshifted', i]] : [] };
};

const grid: Asker<'multiply-grid'> = (step, v) => {
  if (step.kind !== 'area' || step.x * step.y === 0) return false;
  const { i, j, x, y } = step;
  return {
    prompt: 'area',
    hint: 'product',
    values: { ...shift(v, j, y).values, ...digitsAndParts(v, step), x: v.digit(x, 'first') },
    fields: [
      { label: 'product', answer: x * y },
      { label: 'places', answer: i + j },
    ],
    mistakes: j ? [['unshifted', x * y, i]] : [],
  };
};

export const multiply = {
  'multiply-rows': rows,
  'multiply-grid': grid,
  'multiply-small': small,
  'multiply-repeated': repeated,
  'multiply-convolution': convolution,
  'carry-columns': sum,
} satisfies Askers;
