import type { Digits } from '../../digits/digits.ts';
import type { Figure } from '../../digits/figure.ts';
import { checkDivisor, divide, multiply } from '../../routines/arithmetic.ts';
import { isZero, shiftUp } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import { call, finish, type Routine, type Step } from '../../routines/routine.ts';
import { decimal, whole, type Decimal } from '../decimal.ts';
import { exactly } from '../exact.ts';
import { timesTenTo } from '../powers-of-ten.ts';
import type { Rule } from '../rule.ts';
import { checkWork } from '../size.ts';
import { digitsHeld, unpack, type Pair } from './float.ts';
import { multiplyFloats } from './multiply-floats.ts';
import { normaliseFloat } from './normalise-float.ts';

export type DivideFloatsWholeStep = Step<
  'smaller' | 'rescale' | 'far-div' | 'far-mod',
  Pair & { purpose: 'div' | 'mod'; result?: Figure }
>;

/**
 * `div` and `mod` for floats: the exact answer, rounded once.
 *
 * Both numbers are written under the divisor's exponent, which cancels. If the dividend would then end in
 * a long run of zeros, it is never written out.
 */
export function* divideFloatsWhole(
  m: Machine,
  rule: Rule,
  x: Decimal,
  y: Decimal,
  purpose: 'div' | 'mod',
): Routine<Decimal, DivideFloatsWholeStep> {
  checkDivisor(y.digits);
  const t = rule.precision;
  const [a, ea] = unpack(m, x);
  const [b, eb] = unpack(m, y);
  if (isZero(a.digits) || ea < eb) {
    yield { kind: 'smaller', a, b, ea, eb, t, purpose };
    if (purpose === 'div') return whole(m, 0);
    return yield* call('normalise-float', normaliseFloat(m, rule, a, ea));
  }
  // A quotient that goes on has no run of zeros as long as the divisor, so its fraction cannot sway the rounding.
  const far = ea - eb > 2 * digitsHeld(m, t, a, b) + 2 * m.width + 2;
  if (far && purpose === 'div') {
    yield { kind: 'far-div', a, b, ea, eb, t, purpose };
    return yield* call('multiply-floats', multiplyFloats(m, rule, x, y, true));
  }
  const dividend = timesTenTo(m, a, ea - eb);
  let result;
  if (far) {
    result = farRemainder(m.scratch, dividend, b);
    yield { kind: 'far-mod', a, b, ea, eb, t, purpose, result };
  } else {
    yield { kind: 'rescale', a: dividend, b, ea: eb, eb, t, purpose };
    result = yield* exactly(m.unbounded, purpose, dividend, b);
  }
  return yield* call('normalise-float', normaliseFloat(m, rule, result, purpose === 'mod' ? eb : 0));
}

/** The zeros after a are a power of the base. Build it by squaring, and keep only remainders on the way. */
function farRemainder(m: Machine, a: Decimal, b: Decimal): Decimal {
  const bits = (b.scale - a.scale).toString(2);
  checkWork(m, 2 * bits.length * b.digits.length ** 2);
  const reduced = (x: Digits): Digits => finish(divide(m, x, b.digits)).remainder;
  let power = m.create([1]);
  for (const bit of bits) power = reduced(shiftUp(finish(multiply(m, power, power)), Number(bit)));
  return decimal(a.negative, reduced(finish(multiply(m, a.digits, power))), b.scale);
}
