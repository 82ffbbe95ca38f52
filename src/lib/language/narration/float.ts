import { exponentGap, exponentSum, floatOperands, floatPart, normalisedPart } from '../floats.ts';
import type { Narrator, Narrators } from './voice.ts';

const normaliseFloat: Narrator<'normalise-float'> = (step, v) => {
  const { kind, t, shift = 0 } = step;
  const x = normalisedPart(v, step);
  if (kind === 'shift')
    return v.say(shift > 0 ? 'float.left' : shift < 0 ? 'float.right' : 'float.stay', {
      x,
      shift: Math.abs(shift),
    });
  return v.say(`float.${kind}`, { x, t });
};

const addFloats: Narrator<'add-floats'> = (step, v) => {
  const both = floatOperands(v, step);
  switch (step.kind) {
    case 'start':
      return v.say(step.minus ? 'float.subtract' : 'float.add', both);
    case 'zero':
      return v.say('float.add-zero');
    case 'exponents': {
      const { ea, shift } = step;
      if (shift === 0) return v.say('float.level', { e: v.integer(ea) });
      const gap = exponentGap(v, step);
      return v.say('float.gap', { gap, shift: v.integer(shift, 'carry'), count: shift });
    }
    case 'cancel':
      return v.say('float.cancel', { lost: step.lost, x: v.number(step.result, 'result') });
    default:
      return v.say(`float.${step.kind}`, { size: step.size, x: step.first ? both.a : both.b });
  }
};

const multiplyFloats: Narrator<'multiply-floats'> = (step, v) => {
  const { divides } = step;
  if (step.kind === 'zero') return v.say(divides ? 'float.quotient-zero' : 'float.product-zero');
  if (step.kind !== 'exponents')
    return v.say(divides ? 'float.divide' : 'float.multiply', floatOperands(v, step));
  return v.say(divides ? 'float.subtract-exponents' : 'float.add-exponents', {
    sum: exponentSum(v, step, divides ? '−' : '+'),
    e: v.integer(step.exponent, 'result'),
  });
};

const compareFloats: Narrator<'compare-floats'> = (step, v) =>
  v.say(`float.compare-${step.kind}`, { ...floatOperands(v, step), sign: '<=>'[step.order + 1] });

const divideFloatsWhole: Narrator<'divide-floats-whole'> = (step, v) =>
  v.say(`float.${step.kind}`, {
    ...floatOperands(v, step),
    x: floatPart(v, step.result ?? step.a, step.eb, 'result'),
  });

export const float = {
  'normalise-float': normaliseFloat,
  'add-floats': addFloats,
  'multiply-floats': multiplyFloats,
  'compare-floats': compareFloats,
  'divide-floats-whole': divideFloatsWhole,
} satisfies Partial<Narrators>;
