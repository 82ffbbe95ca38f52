import type { Numeral } from '../digits/digits.ts';
import { split } from '../routines/cells.ts';
import type { CompareStep } from '../routines/compare.ts';
import type { DivideLongStep } from '../routines/divide/long.ts';
import type { DivideShortStep } from '../routines/divide/short.ts';
import type { DivideSubtractStep } from '../routines/divide/subtract.ts';
import type { LoadIntegerStep } from '../routines/load/integer.ts';
import type { LoadTextStep } from '../routines/load/text.ts';
import { choice, type Asker } from './question.ts';

const compare: Asker<CompareStep> = (step, v) => {
  if (step.kind !== 'lengths' && step.kind !== 'column') return false;
  const order = 'x' in step ? Math.sign(step.x - step.y) : step.longer;
  const numbers = ['a', 'b'].map((name) => v.number(v.shown(name), undefined, v.setting.scale).text);
  const question = choice('compare', [...numbers, v.speaker.text('predict.undecided')], [1, 2, 0][order + 1]);
  return 'x' in step
    ? { ...question, values: { place: v.place(step.i) } }
    : { ...question, prompt: 'lengths' };
};

/** The true digit is asked for, so it is read from the step that writes it, past any guess or tally. */
const quotient: Asker<DivideLongStep | DivideSubtractStep> = (_, v, moment) => {
  const before = moment.previous()?.step.kind;
  if (before !== 'take' && before !== 'bring-down') return false;
  const writes = moment.frame.routine === 'divide-long' ? 'subtract' : 'count';
  for (let later = moment.at(moment.index); later; later = moment.at(later.index + 1)) {
    const { kind, q = 0 } = later.step as { kind: string; q?: number };
    if (kind !== writes && kind !== 'zero') continue;
    const rest = moment.previous()!.shown.rest as Numeral;
    return {
      prompt: 'quotient',
      hint: 'quotient',
      values: { b: v.number(v.shown('b'), 'second'), rest: v.number(rest, 'carry') },
      fields: [{ label: 'digit', answer: q }],
    };
  }
  return false;
};

const short: Asker<DivideShortStep> = (step, v) =>
  step.kind === 'column' && {
    prompt: 'short',
    hint: 'quotient',
    values: { place: v.place(step.i), b: v.integer(step.k, 'second'), rest: v.wide(step.carried, step.x) },
    fields: [
      { label: 'digit', answer: step.q },
      { label: 'rest', answer: split(step.carried, v.base, step.x, step.k).low },
    ],
  };

const load: Asker<LoadTextStep | LoadIntegerStep> = (step) =>
  step.kind !== 'start' && {
    prompt: 'load',
    hint: 'load',
    fields: [{ label: 'cell', answer: 'cell' in step ? step.cell : step.digit }],
  };

export const whole = {
  compare,
  'divide-long': quotient,
  'divide-subtract': quotient,
  'divide-short': short,
  'load-text': load,
  'load-integer': load,
};
