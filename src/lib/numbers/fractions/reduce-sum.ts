import type { Digits } from '../../digits/digits.ts';
import { isZero } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import { finish } from '../../routines/routine.ts';
import type { Decimal } from '../decimal.ts';
import { euclid } from '../gcd/euclid.ts';
import { isOne, numeratorOf } from './fraction.ts';
import { cancel } from './reduce-fraction.ts';

/**
 * Puts a sum or difference in lowest terms, unseen. It can only cancel by a factor of `shared`, the greatest
 * common divisor of its two terms' denominators, which is mostly far shorter than its own denominator.
 */
export function reduceSum(m: Machine, sum: Decimal, shared: Digits): Decimal {
  if (!sum.denominator || isOne(sum.digits)) return sum;
  if (isZero(sum.digits)) return numeratorOf(sum);
  const divisor = finish(euclid(m, sum.digits, shared));
  return isOne(divisor) ? sum : cancel(m, sum, divisor);
}
