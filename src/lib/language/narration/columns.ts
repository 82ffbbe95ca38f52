import type { Numeral } from '../../digits/digits.ts';
import { widthOf } from '../../digits/figure.ts';
import { cellsOf, split } from '../../routines/cells.ts';
import type { Part, Sentence, Values } from '../speaker.ts';
import type { Narrator, Voice } from './voice.ts';

/** A column's sum is written out, or else split into the digit kept and the carry. */
export function columnSentence(
  v: Voice,
  kind: 'column' | 'carry',
  i: number,
  sum: Sentence,
  high: number,
  low: number,
): Sentence {
  const cells = [low, ...cellsOf(high, v.base)];
  const inBase = { length: cells.length, digitAt: (place: number) => cells[place] ?? 0 };
  // In base 16 the last digit of 18 is 2, which shows only once it is written as 12₁₆.
  const total = v.joined(
    [v.wide(high, low), ...(high && !widthOf(v.base) ? [v.number(inBase, undefined, 0)] : [])],
    '=',
  );
  const values = { place: v.place(i), sum, total, digit: v.digit(low, 'result') };
  if (kind === 'carry')
    return v.say('column.carry', { ...values, carry: v.digit(high, 'carry'), to: v.place(i + 1, 'to') });
  if (sum.length === 1) return v.say('column.alone', values);
  if (!high || !v.hasWideCells) return v.say(high ? 'column.write-last' : 'column.write', values);
  const width = widthOf(v.base);
  return v.say(width ? 'column.write-low-digits' : 'column.write-low-cell', { ...values, width });
}

export function trimSentence(v: Voice, zeros: number): Sentence {
  return v.say('column.trim', { zeros });
}

export function operandsOf(v: Voice<{ a: Numeral; b: Numeral }>): Values {
  const { scale } = v.setting;
  return { a: v.number(v.shown.a, 'first', scale), b: v.number(v.shown.b, 'second', scale) };
}

export function twoPass(verb: 'add' | 'subtract'): Narrator<'add-two-pass' | 'subtract-two-pass'> {
  return (step, v) => {
    if (step.kind === 'start') return v.say(`two-pass.start-${verb}`, operandsOf(v));
    if (step.kind === 'second-pass') return v.say(`two-pass.settle-${verb}`);
    if (step.kind === 'trim') return trimSentence(v, step.zeros);
    const { i, t } = step;
    // Once a column is being settled, what it held has been written over.
    const role = t >= 0 && t < v.base ? 'result' : step.kind === 'column' ? 'carry' : undefined;
    const values = { place: v.place(i), t: v.digit(t, role) };
    if (step.kind === 'keep') return v.say('two-pass.keep', values);
    if (step.kind === 'column') {
      const proper = verb === 'add' ? 'two-pass.add' : 'subtract.column';
      const key = t < 0 ? 'two-pass.too-little' : t >= v.base ? 'two-pass.too-much' : proper;
      return v.say(key, {
        ...values,
        digit: values.t,
        x: v.digit(step.x, 'first'),
        y: v.digit(step.y, 'second'),
      });
    }
    return v.say(`two-pass.${step.kind}`, {
      ...values,
      one: v.digit(1, 'carry'),
      to: v.place(i + 1, 'to'),
      from: v.place(i + 1, 'from'),
      digit: v.digit(step.digit, 'result'),
      next: v.digit(step.next, 'result'),
    });
  };
}

/** x × y, plus whatever must have been carried in to make high and low. */
export function productSum(v: Voice, x: number, y: number, yPart: Part, high: number, low: number): Sentence {
  const bare = split(x, y, 0, v.base);
  const carried = (high - bare.high) * v.base + low - bare.low;
  const product = v.joined([v.digit(x, 'first'), yPart], v.speaker.text('sign.multiply'));
  return carried ? [...product, { text: ' + ' }, v.digit(carried, 'carry')] : product;
}
