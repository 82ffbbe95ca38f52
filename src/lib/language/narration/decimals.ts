import { widthOf, type Figure } from '../../digits/figure.ts';
import { isZero } from '../../routines/cells.ts';
import { ELLIPSIS } from '../numerals.ts';
import type { Part, Sentence } from '../speaker.ts';
import type { Narrator, Narrators, Voice } from './voice.ts';

function operands(v: Voice, step: { a: Figure; b: Figure }): { a: Part; b: Part } {
  return { a: v.filled(step.a, 'first'), b: v.filled(step.b, 'second') };
}

function signSentence(v: Voice, alike: boolean, result: Figure): Sentence {
  const values = { result: v.number(result, 'result') };
  // A quotient that is yet to be rounded goes on past the digits found.
  if (result.rounded) values.result.text += ELLIPSIS;
  if (alike) return v.say('signs.alike', values);
  return v.say(result.negative ? 'signs.unlike' : 'signs.zero', values);
}

function signsOf(a: Figure, b: Figure): 'both-negative' | 'neither' | 'with-zero' | 'differ' {
  if (a.negative === b.negative) return a.negative ? 'both-negative' : 'neither';
  return isZero(a.digits) || isZero(b.digits) ? 'with-zero' : 'differ';
}

const addDecimals: Narrator<'add-decimals'> = (step, v) => {
  const both = operands(v, step);
  switch (step.kind) {
    case 'line-up':
      return v.say('points.line-up', both);
    case 'pad':
      return v.say('points.pad', {
        zeros: step.zeros * widthOf(v.base),
        padded: step.first ? both.a : both.b,
      });
    case 'negate':
      return v.say('signs.negate', {
        ...both,
        given: v.filled({ ...step.b, negative: !step.b.negative && !isZero(step.b.digits) }),
      });
    case 'signs':
      return v.say(`signs.${signsOf(step.a, step.b)}`, both);
    case 'swap':
      return v.say('signs.swap', both);
    case 'point':
      return v.say('points.sum', { result: v.filled(step.result, 'result') });
    case 'sign':
      return v.say(step.b.negative ? 'signs.keep' : 'signs.of-larger', {
        result: v.filled(step.result, 'result'),
        larger: both.a,
      });
  }
};

const multiplyDecimals: Narrator<'multiply-decimals'> = (step, v) => {
  const { a, b } = step;
  const width = widthOf(v.base);
  if (step.kind === 'sign') return signSentence(v, a.negative === b.negative, step.result);
  if (step.kind === 'point') {
    const places = {
      first: v.integer(a.scale * width),
      second: v.integer(b.scale * width),
      places: (a.scale + b.scale) * width,
    };
    return v.say('points.product', {
      ...places,
      total: v.integer(places.places),
      result: v.filled(step.result, 'result'),
    });
  }
  const aside = !a.scale && !b.scale ? 'signs' : a.negative || b.negative ? 'both' : 'points';
  return v.say(`aside.${aside}`, { a: v.number(a.digits, 'first'), b: v.number(b.digits, 'second') });
};

const divideDecimals: Narrator<'divide-decimals' | 'divide-whole'> = (step, v) => {
  switch (step.kind) {
    case 'set-aside': {
      const signs = step.a.negative || step.b.negative ? v.say('aside.quotient-sign') : undefined;
      const whole = v.scene.frame.routine === 'divide-whole';
      const moves = step.b.scale !== 0 || (whole && step.a.scale !== 0);
      const points = moves
        ? v.say(whole ? 'points.need-whole' : 'points.need-whole-divisor', operands(v, step))
        : undefined;
      return signs && points ? v.both(signs, points) : (signs ?? points!);
    }
    case 'move-points':
      return v.say(step.shift > 0 ? 'points.move' : 'points.move-left', {
        ...operands(v, step),
        places: Math.abs(step.shift) * widthOf(v.base),
      });
    case 'sign':
      return signSentence(v, step.alike, step.result);
    case 'remainder': {
      const result = v.filled(step.result, 'result');
      const sentence = v.say(step.shift ? 'points.remainder' : 'signs.remainder', { result });
      return step.result.negative ? v.both(sentence, v.say('signs.remainder-negative')) : sentence;
    }
  }
};

const compareDecimals: Narrator<'compare-decimals'> = (step, v) => {
  const both = operands(v, step);
  if (step.kind === 'pad') return v.say('points.pad-compare', both);
  const less = step.kind === 'mirror' ? step.order < 0 : step.a.negative;
  return v.say(step.kind === 'mirror' ? 'signs.mirror' : 'signs.decide', { ...both, sign: less ? '<' : '>' });
};

const trimPlaces: Narrator<'trim-places'> = (step, v) =>
  v.say('points.trim', { zeros: step.zeros * widthOf(v.base), result: v.filled(step.result, 'result') });

export const decimals = {
  'add-decimals': addDecimals,
  'multiply-decimals': multiplyDecimals,
  'divide-decimals': divideDecimals,
  'divide-whole': divideDecimals,
  'compare-decimals': compareDecimals,
  'trim-places': trimPlaces,
} satisfies Partial<Narrators>;
