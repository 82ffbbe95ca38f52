import { widthOf } from '../../digits/figure.ts';
import type { AddCarryStep } from '../../routines/add/carry.ts';
import type { AddTwoPassStep } from '../../routines/add/two-pass.ts';
import { cellsOf } from '../../routines/cells.ts';
import type { CompareStep } from '../../routines/compare.ts';
import type { SubtractBorrowStep } from '../../routines/subtract/borrow.ts';
import type { SubtractRippleStep } from '../../routines/subtract/ripple.ts';
import type { SubtractTwoPassStep } from '../../routines/subtract/two-pass.ts';
import type { Sentence, Values } from '../speaker.ts';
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
  return v.say(high ? 'column.write-last' : 'column.write', values);
}

export function trimSentence(v: Voice, zeros: number): Sentence {
  return v.say('column.trim', { zeros });
}

function operands(v: Voice): Values {
  const { scale } = v.setting;
  return { a: v.number(v.shown('a'), 'first', scale), b: v.number(v.shown('b'), 'second', scale) };
}

const addCarry: Narrator<AddCarryStep> = (step, v) => {
  if (step.kind === 'start') return v.say('add.start', operands(v));
  if (step.kind === 'last-carry') return v.say('column.last-carry', { carry: v.digit(step.carry, 'carry') });
  const { i, x, y, t } = step;
  const terms = [
    ...(i < v.shown('a').length ? [v.digit(x, 'first')] : []),
    ...(i < v.shown('b').length ? [v.digit(y, 'second')] : []),
    ...(t > x + y ? [v.digit(1, 'carry')] : []),
  ];
  return columnSentence(v, step.kind, i, v.joined(terms), Math.floor(t / v.base), t % v.base);
};

const subtractRipple: Narrator<SubtractRippleStep> = (step, v) => {
  switch (step.kind) {
    case 'start':
      return v.say('subtract.start', operands(v));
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

const subtractWithBorrow: Narrator<SubtractBorrowStep> = (step, v) => {
  if (step.kind === 'start') return v.say('subtract.start', operands(v));
  if (step.kind === 'trim') return trimSentence(v, step.zeros);
  const { i, t } = step;
  const [x, y, one] = [v.digit(step.x, 'first'), v.digit(step.y, 'second'), v.digit(1, 'carry')];
  const digit = v.digit(t < 0 ? t + v.base : t, 'result');
  const values = {
    place: v.place(i),
    from: v.place(i + 1, 'from'),
    x,
    y,
    one,
    digit,
    t: t < 0 ? v.digit(t) : digit,
  };
  if (step.kind === 'borrow') return v.say('borrow.borrow', values);
  const hasY = i < v.shown('b').length;
  const sum = v.joined([x, ...(hasY ? [y] : []), ...(step.borrow ? [one] : [])], '−');
  if (step.borrow) return v.say(t < 0 ? 'borrow.pay-short' : 'borrow.pay', { ...values, sum });
  if (t < 0) return v.say('borrow.short', { ...values, sum });
  return v.say(hasY ? 'subtract.column' : 'subtract.alone', values);
};

function twoPass(verb: 'add' | 'subtract'): Narrator<AddTwoPassStep | SubtractTwoPassStep> {
  return (step, v) => {
    if (step.kind === 'start') return v.say(`two-pass.start-${verb}`, operands(v));
    if (step.kind === 'second-pass') return v.say(`two-pass.settle-${verb}`);
    if (step.kind === 'trim') return trimSentence(v, step.zeros);
    const { i, t } = step;
    const values = { place: v.place(i), t: v.digit(t, 'result') };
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

const compare: Narrator<CompareStep> = (step, v) => {
  const [a, b] = [v.shown('a'), v.shown('b')];
  const numbers = { a: v.number(a, 'first', v.setting.scale), b: v.number(b, 'second', v.setting.scale) };
  switch (step.kind) {
    case 'start':
      return v.say(v.setting.purpose === 'subtract' ? 'compare.start-subtract' : 'compare.start', numbers);
    case 'lengths': {
      // With a point, a number may be written with zeros that it does not hold, so digits are not counted.
      if (step.longer === 0)
        return v.say(v.setting.scale ? 'compare.same-reach' : 'compare.same-length', { digits: a.length });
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

export const sums: Narrators = {
  'add-carry': addCarry,
  'add-two-pass': twoPass('add'),
  'subtract-ripple': subtractRipple,
  'subtract-borrow': subtractWithBorrow,
  'subtract-two-pass': twoPass('subtract'),
  compare,
};
