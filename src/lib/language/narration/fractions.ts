import type { Numeral } from '../../digits/digits.ts';
import { figureOf, type Figure } from '../../digits/figure.ts';
import { isOne } from '../../numbers/fractions/fraction.ts';
import type { Narrator, Narrators } from './voice.ts';

const ONE: Numeral = { length: 1, digitAt: (place) => Number(place === 0) };

export const topOf = (x: Figure): Figure => ({ ...x, denominator: undefined });
export const bottomOf = (x: Figure): Figure => figureOf(x.denominator ?? ONE);

const toFraction: Narrator<'to-fraction'> = ({ original, result, places }, v) =>
  v.say('fraction.write', { x: v.number(original, 'first'), places, result: v.number(result, 'result') });

const reduceFraction: Narrator<'reduce-fraction'> = (step, v) =>
  v.say(step.kind === 'start' ? 'fraction.reduce' : `fraction.${step.kind}`, {
    x: v.number(step.original, 'first'),
    result: v.number(step.result, 'result'),
    divisor: step.kind === 'cancel' ? v.number(step.divisor, 'carry') : '',
  });

const addFractions: Narrator<'add-fractions'> = (step, v) => {
  const { a, b } = step;
  const both = { a: v.number(a, 'first'), b: v.number(b, 'second') };
  switch (step.kind) {
    case 'start':
      return v.say(step.same ? 'fraction.same' : 'fraction.differ', both);
    case 'factors':
      return v.say(isOne(step.divisor) ? 'fraction.coprime' : 'fraction.factors', {
        divisor: v.number(step.divisor),
        underA: v.number(bottomOf(a), 'first'),
        underB: v.number(bottomOf(b), 'second'),
        forA: v.number(step.forA, 'carry'),
        forB: v.number(step.forB, 'carry'),
      });
    case 'expand':
      return v.say('fraction.expand', {
        factor: v.number(step.first ? v.shown.forA : v.shown.forB, 'carry'),
        x: v.number(step.original, step.first ? 'first' : 'second'),
        result: step.first ? both.a : both.b,
      });
    case 'numerators':
      return v.say('fraction.numerators', {
        title: v.title({ name: step.operator, operands: [a, b].map(topOf) }),
      });
    case 'result':
      return v.say('fraction.sum', { result: v.number(step.result, 'result') });
  }
};

const multiplyFractions: Narrator<'multiply-fractions'> = (step, v) => {
  const { a, b } = step;
  const both = { a: v.number(a, 'first'), b: v.number(b, 'second') };
  const title = v.title({ name: 'multiply', operands: [a, b].map(step.kind === 'tops' ? topOf : bottomOf) });
  switch (step.kind) {
    case 'start':
      return v.say('fraction.divide', both);
    case 'invert':
      return v.say('fraction.invert', { ...both, x: v.number(step.original, 'second') });
    case 'tops':
      return v.say('fraction.tops', { ...both, title });
    default: {
      const name = step.kind === 'write' ? 'quotient' : step.kind === 'result' ? 'product' : 'bottoms';
      return v.say(`fraction.${name}`, { ...both, title, result: v.number(step.result, 'result') });
    }
  }
};

export const fractions = {
  'to-fraction': toFraction,
  'reduce-fraction': reduceFraction,
  'add-fractions': addFractions,
  'multiply-fractions': multiplyFractions,
} satisfies Partial<Narrators>;
