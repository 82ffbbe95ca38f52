import type { Numeral } from '../../../digits/digits.ts';
import { cellsOf, isZero, valueOf } from '../../../routines/cells.ts';
import type { DivideLongStep } from '../../../routines/divide/long.ts';
import type { DivideShortStep } from '../../../routines/divide/short.ts';
import type { DivideSubtractStep } from '../../../routines/divide/subtract.ts';
import type { BringDownStep } from '../../../routines/divide/dividend.ts';
import type { Sentence } from '../../speaker.ts';
import { divideNewton, reciprocal } from './newton.ts';
import type { Narrator, Narrators, Voice } from '../voice.ts';

/** The steps shared by every method that brings digits down. `rest` is what stands to be divided. */
export function bringDownSentence(
  step: BringDownStep,
  v: Voice,
  rest: Numeral | undefined,
  b: Numeral,
): Sentence {
  const scale = v.setting.scale ?? 0;
  const divisor = v.number(b, 'second');
  if (step.kind === 'start')
    return v.say('divide.start', { a: v.number(step.a, 'first', scale), b: divisor });
  const left = v.number(rest!, 'carry');
  switch (step.kind) {
    case 'take':
      return v.say(step.i === 0 ? 'divide.take-all' : 'divide.take', { rest: left, b: divisor });
    case 'bring-down': {
      const key =
        step.i >= 0
          ? 'divide.bring-down'
          : step.i === -1 && scale === 0
            ? 'divide.pass-point'
            : 'divide.bring-zero';
      return v.say(key, { x: v.digit(step.x, 'first'), rest: left });
    }
    case 'period':
      return v.say('divide.period', { rest: left, period: step.period });
    case 'repeat':
      return v.say('divide.repeat', { copied: step.copied });
    case 'done': {
      const quotient = v.number(v.shown('quotient'), 'result', scale - step.i + step.copied);
      if (v.setting.purpose)
        return v.say('divide.done-whole', {
          quotient,
          rest: left,
          a: v.number(v.shown('a'), 'first'),
          b: divisor,
        });
      return v.say(isZero(rest!) ? 'divide.done' : 'divide.enough', { quotient });
    }
  }
}

function leading(number: Numeral, from: number): Numeral {
  return { length: number.length - from, digitAt: (place) => number.digitAt(place + from) };
}

const divideLong: Narrator<DivideLongStep> = (step, v) => {
  const b = v.shown('b');
  if (step.kind === 'start') return bringDownSentence(step, v, undefined, b);
  const rest = v.shown('rest');
  const values = { b: v.number(b, 'second'), rest: v.number(rest, 'carry') };
  switch (step.kind) {
    case 'zero':
      return v.say('divide.zero', { ...values, zero: v.digit(0, 'result') });
    case 'estimate': {
      const q = v.digit(step.q, 'result');
      const from = Math.max(b.length - 2, 0);
      // With the whole divisor in view the guess is right, unless a double cannot hold the numbers.
      const isSure = from === 0 && valueOf(rest, v.base) < 2 ** 48;
      if (isSure) return v.say('long.fits', { ...values, q, count: step.q });
      const [top, divisorTop] = [leading(rest, from), leading(b, from)];
      const capped = valueOf(top, v.base) / valueOf(divisorTop, v.base) >= v.base;
      return v.say(capped ? 'long.estimate-capped' : 'long.estimate', {
        ...values,
        q,
        top: v.number(top),
        divisorTop: v.number(divisorTop),
      });
    }
    case 'multiply':
    case 'correct': {
      const tried = { ...values, q: v.digit(step.q, 'result'), taken: v.number(step.taken) };
      if (step.kind === 'multiply') return v.say(step.over ? 'long.too-much' : 'long.multiply', tried);
      return v.say(step.over ? 'long.correct-again' : 'long.correct', tried);
    }
    case 'subtract':
      return v.say('long.subtract', {
        ...values,
        original: v.number(step.original),
        taken: v.number(step.taken),
        q: v.digit(step.q, 'result'),
      });
    default:
      return bringDownSentence(step, v, rest, b);
  }
};

const divideBySubtracting: Narrator<DivideSubtractStep> = (step, v) => {
  const b = v.number(v.shown('b'), 'second');
  if (step.kind === 'start')
    return v.say('tally.start', { a: v.number(step.a, 'first', v.setting.scale), b });
  const values = { b, rest: v.number(v.shown('rest'), 'carry') };
  switch (step.kind) {
    case 'subtract':
      return v.say('tally.subtract', {
        ...values,
        original: v.number(step.original),
        tally: v.integer(step.q, 'result'),
      });
    case 'count':
      return v.say('tally.count', { ...values, q: v.digit(step.q, 'result') });
    case 'zero':
      return v.say('divide.zero', { ...values, zero: v.digit(0, 'result') });
    default:
      return bringDownSentence(step, v, v.shown('rest'), v.shown('b'));
  }
};

const divideShort: Narrator<DivideShortStep> = (step, v) => {
  const b = v.shown('b');
  if (step.kind === 'start')
    return v.say('short.start', { a: v.number(step.a, 'first', v.setting.scale), b: v.number(b, 'second') });
  if (!('k' in step)) {
    const cells = cellsOf(step.rest, v.base);
    return bringDownSentence(step, v, { length: cells.length, digitAt: (place) => cells[place] ?? 0 }, b);
  }
  const { i, x, k, carried, q } = step;
  const values = {
    place: v.place(i),
    carried: v.integer(carried, 'carry'),
    x: v.digit(x, 'first'),
    t: carried ? v.wide(carried, x) : v.digit(x, 'first'),
    k: v.integer(k, 'second'),
    q: v.digit(q, 'result'),
    count: q,
  };
  if (step.kind === 'remainder')
    return v.say(q ? 'short.remainder' : 'short.all-left', {
      ...values,
      rest: v.integer(step.rest, 'carry'),
    });
  return v.both(
    v.say(carried ? 'short.carried' : 'short.digit', values),
    v.say(q === 0 ? 'short.zero' : step.exact ? 'short.goes-exactly' : 'short.goes', values),
  );
};

export const division: Narrators = {
  'divide-long': divideLong,
  'divide-subtract': divideBySubtracting,
  'divide-short': divideShort,
  'divide-newton': divideNewton,
  reciprocal,
};
