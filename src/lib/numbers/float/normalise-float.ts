import type { Figure } from '../../digits/figure.ts';
import { isZero } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import { call, type Routine, type Step } from '../../routines/routine.ts';
import { magnitude, placesOf, type Decimal } from '../decimal.ts';
import { timesTenTo } from '../powers-of-ten.ts';
import { roundDecimal } from '../rounding/round-decimal.ts';
import type { Rule } from '../rule.ts';
import { pack } from './float.ts';

/** The number is result × 10^exponent. `shift` is how many places its digits move left; below zero, right. */
export type NormaliseFloatStep = Step<
  'start' | 'zero' | 'shift' | 'fits' | 'carry-out' | 'done',
  { result: Figure; exponent: number; t: number; sticky: boolean; shift?: number }
>;

/**
 * Brings result × 10^exponent to the form 0.d₁d₂… × 10^b, with d₁ ≠ 0 and t digits.
 *
 * Each place that the digits move left takes 1 from the exponent, so the value stays the same. Shifting
 * comes before rounding, so that none of the t digits is spent on a leading zero. Rounding can then
 * carry out of the top, as 0.9996 does to 1.000, which needs one more shift.
 */
export function* normaliseFloat(
  m: Machine,
  { precision: t, rounding }: Rule,
  result: Decimal,
  exponent: number,
  sticky = false,
): Routine<Decimal, NormaliseFloatStep> {
  if (isZero(result.digits)) {
    result = pack(m, result, 0);
    yield { kind: 'zero', result, exponent: 0, t, sticky };
    return result;
  }
  yield { kind: 'start', result, exponent, t, sticky };
  const shift = 0 - magnitude(m, result);
  result = timesTenTo(m, result, shift);
  exponent -= shift;
  yield { kind: 'shift', result, exponent, t, sticky, shift };
  if (!sticky && placesOf(m, result) <= t) {
    yield { kind: 'fits', result, exponent, t, sticky };
    return pack(m, result, exponent);
  }
  result = yield* call('round-decimal', roundDecimal(m, result, t, rounding, sticky));
  if (magnitude(m, result) > 0) {
    result = timesTenTo(m, result, -1);
    exponent++;
    yield { kind: 'carry-out', result, exponent, t, sticky: false, shift: -1 };
  }
  yield { kind: 'done', result, exponent, t, sticky: false };
  return pack(m, result, exponent);
}
