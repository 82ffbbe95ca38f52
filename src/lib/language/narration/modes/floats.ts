import { widthOf, type Figure } from '../../../digits/figure.ts';
import type { AddFloatsStep } from '../../../numbers/float/add-floats.ts';
import type { CompareFloatsStep } from '../../../numbers/float/compare-floats.ts';
import type { DivideFloatsWholeStep } from '../../../numbers/float/divide-floats-whole.ts';
import type { Pair } from '../../../numbers/float/float.ts';
import type { MultiplyFloatsStep } from '../../../numbers/float/multiply-floats.ts';
import type { NormaliseFloatStep } from '../../../numbers/float/normalise-float.ts';
import { isZero } from '../../../routines/cells.ts';
import { figureText, inTens, timesTenText } from '../../numerals.ts';
import type { Part, Role, Sentence } from '../../speaker.ts';
import type { Narrator, Narrators, Voice } from '../voice.ts';

/** Enough for the standing example, a machine of 30 digits, to be read in full. */
const LONGEST = 34;

function float(v: Voice, mantissa: Figure, exponent: number, role: Role, places?: number, more = ''): Part {
  const digits = figureText(inTens(mantissa, v.base, places), 10, LONGEST) + more;
  return { text: isZero(mantissa.digits) ? '0' : v.speaker.numeral(timesTenText(digits, exponent)), role };
}

function operands(v: Voice, { a, b, ea, eb }: Pair): { a: Part; b: Part } {
  return { a: float(v, a, ea, 'first'), b: float(v, b, eb, 'second') };
}

/** Two exponents with a sign between them, as in 3 − (−2). */
function exponentSum(v: Voice, left: Part, sign: string, right: Part): Sentence {
  return v.joined([left, right.text.startsWith('−') ? { ...right, text: `(${right.text})` } : right], sign);
}

const normaliseFloat: Narrator<NormaliseFloatStep> = (
  { kind, result, exponent, t, sticky, shift = 0 },
  v,
) => {
  const settled = kind !== 'start' && kind !== 'shift';
  const places = settled ? t : sticky ? result.scale * widthOf(v.base) : undefined;
  const x = float(v, result, exponent, 'result', places, sticky ? '…' : '');
  if (kind === 'shift')
    return v.say(shift > 0 ? 'float.left' : shift < 0 ? 'float.right' : 'float.stay', {
      x,
      shift: Math.abs(shift),
    });
  // A number that has no exponent yet is spoken of as it stands.
  if (kind === 'start' && exponent === 0)
    return v.say('float.start', { x: { ...x, text: x.text.split(' ')[0] } });
  return v.say(`float.${kind}`, { x, t });
};

const addFloats: Narrator<AddFloatsStep> = (step, v) => {
  const { ea, eb, shift, size, first } = step;
  const both = operands(v, step);
  switch (step.kind) {
    case 'start':
      return v.say(step.minus ? 'float.subtract' : 'float.add', both);
    case 'zero':
      return v.say('float.add-zero');
    case 'exponents': {
      if (shift === 0) return v.say('float.level', { e: v.integer(ea) });
      const [upper, lower] = [v.integer(ea, 'first'), v.integer(eb, 'second')];
      const gap = first ? exponentSum(v, lower, '−', upper) : exponentSum(v, upper, '−', lower);
      return v.say('float.gap', { gap, shift: v.integer(shift, 'carry'), count: shift });
    }
    case 'cancel':
      return v.say('float.cancel', { lost: step.lost, x: v.number(step.result, 'result') });
    default:
      return v.say(`float.${step.kind}`, { size, x: first ? both.a : both.b });
  }
};

const multiplyFloats: Narrator<MultiplyFloatsStep> = (step, v) => {
  const { divides, ea, eb } = step;
  if (step.kind === 'zero') return v.say(divides ? 'float.quotient-zero' : 'float.product-zero');
  if (step.kind !== 'exponents') return v.say(divides ? 'float.divide' : 'float.multiply', operands(v, step));
  return v.say(divides ? 'float.subtract-exponents' : 'float.add-exponents', {
    sum: exponentSum(v, v.integer(ea, 'first'), divides ? '−' : '+', v.integer(eb, 'second')),
    e: v.integer(step.exponent, 'result'),
  });
};

const compareFloats: Narrator<CompareFloatsStep> = (step, v) =>
  v.say(`float.compare-${step.kind}`, { ...operands(v, step), sign: '<=>'[step.order + 1] });

const divideFloatsWhole: Narrator<DivideFloatsWholeStep> = (step, v) =>
  v.say(`float.${step.kind}`, {
    ...operands(v, step),
    x: float(v, step.result ?? step.a, step.eb, 'result'),
  });

export const floats: Narrators = {
  'normalise-float': normaliseFloat,
  'add-floats': addFloats,
  'multiply-floats': multiplyFloats,
  'compare-floats': compareFloats,
  'divide-floats-whole': divideFloatsWhole,
};
