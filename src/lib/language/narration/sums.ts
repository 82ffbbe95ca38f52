import type { AddStep } from '../../routines/add-carry.ts';
import type { CompareStep } from '../../routines/compare.ts';
import type { RippleStep } from '../../routines/subtract-ripple.ts';
import type { Sentence } from '../speaker.ts';
import type { Narrator, Narrators, Voice } from './voice.ts';

/** A column's sum is written out, or else split into the digit kept and the carry. */
export function columnSentence(
  v: Voice,
  kind: 'column' | 'carry',
  i: number,
  sum: Sentence,
  high: number,
  low: number,
): Sentence {
  const total = v.wide(high, low);
  const values = { place: v.place(i), sum, total, digit: v.digit(low, 'result') };
  if (kind === 'carry')
    return v.say('column.carry', { ...values, carry: v.digit(high, 'carry'), to: v.place(i + 1, 'to') });
  if (sum.length === 1) return v.say('column.alone', values);
  return v.say(high ? 'column.write-last' : 'column.write', values);
}

export function trimSentence(v: Voice, zeros: number): Sentence {
  return v.say('column.trim', { zeros });
}

const addCarry: Narrator<AddStep> = (step, v) => {
  const { scale } = v.setting;
  if (step.kind === 'start')
    return v.say('add.start', { a: v.number(step.a, 'first', scale), b: v.number(step.b, 'second', scale) });
  if (step.kind === 'last-carry') return v.say('column.last-carry', { carry: v.digit(step.carry, 'carry') });
  const { i, x, y, t } = step;
  const terms = [
    ...(i < v.shown('a').length ? [v.digit(x, 'first')] : []),
    ...(i < v.shown('b').length ? [v.digit(y, 'second')] : []),
    ...(t > x + y ? [v.digit(1, 'carry')] : []),
  ];
  return columnSentence(v, step.kind, i, v.joined(terms), Math.floor(t / v.base), t % v.base);
};

const subtractRipple: Narrator<RippleStep> = (step, v) => {
  const { scale } = v.setting;
  switch (step.kind) {
    case 'start':
      return v.say('subtract.start', {
        a: v.number(step.a, 'first', scale),
        b: v.number(step.b, 'second', scale),
      });
    case 'short': {
      const key = v.shown('a').digitAt(step.i + 1) === 0 ? 'ripple.short-zero' : 'ripple.short';
      return v.say(key, {
        place: v.place(step.i),
        x: v.digit(step.x, 'first'),
        y: v.digit(step.y, 'second'),
      });
    }
    case 'borrow':
      return v.say('ripple.borrow', {
        one: v.digit(1, 'carry'),
        from: v.place(step.j, 'from'),
        lent: v.digit(step.lent, 'first'),
        the: v.place(step.j - 1, 'the'),
        worth: v.integer(v.base, 'carry'),
        had: v.digit(step.received - v.base),
        received: v.digit(step.received, 'first'),
      });
    case 'column': {
      const values = {
        place: v.place(step.i),
        x: v.digit(step.x, 'first'),
        digit: v.digit(step.x - step.y, 'result'),
      };
      if (step.i >= v.shown('b').length) return v.say('subtract.alone', values);
      return v.say('subtract.column', { ...values, y: v.digit(step.y, 'second') });
    }
    case 'trim':
      return trimSentence(v, step.zeros);
  }
};

const compare: Narrator<CompareStep> = (step, v) => {
  const [a, b] = [v.shown('a'), v.shown('b')];
  const numbers = { a: v.number(a, 'first', v.setting.scale), b: v.number(b, 'second', v.setting.scale) };
  switch (step.kind) {
    case 'start':
      return v.say(v.setting.purpose === 'subtract' ? 'compare.start-subtract' : 'compare.start', numbers);
    case 'lengths': {
      if (step.longer === 0) return v.say('compare.same-length', { digits: a.length });
      const [larger, smaller] = step.longer > 0 ? [numbers.a, numbers.b] : [numbers.b, numbers.a];
      const lengths = { more: Math.max(a.length, b.length), fewer: Math.min(a.length, b.length) };
      return v.say(v.setting.scale ? 'compare.reaches-higher' : 'compare.longer', {
        larger,
        smaller,
        ...lengths,
      });
    }
    case 'column': {
      const values = { place: v.place(step.i), x: v.digit(step.x, 'first'), y: v.digit(step.y, 'second') };
      if (step.x === step.y) return v.say('compare.tie', values);
      return v.say('compare.differs', {
        ...values,
        sign: step.x < step.y ? '<' : '>',
        larger: step.x < step.y ? numbers.b : numbers.a,
      });
    }
    case 'equal':
      return v.say('compare.equal');
  }
};

export const sums: Narrators = { 'add-carry': addCarry, 'subtract-ripple': subtractRipple, compare };
