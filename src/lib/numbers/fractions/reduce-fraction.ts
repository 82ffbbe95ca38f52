import type { Digits, Numeral } from '../../digits/digits.ts';
import type { Figure } from '../../digits/figure.ts';
import { divide } from '../../routines/arithmetic.ts';
import { isZero } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import { call, finish, type Routine, type Step } from '../../routines/routine.ts';
import { decimal, type Decimal } from '../decimal.ts';
import { euclid } from '../gcd/euclid.ts';
import { denominatorOf, isOne, numeratorOf, over } from './fraction.ts';

export type ReduceFractionStep =
  | Step<'zero' | 'lowest', { original: Figure; result: Figure }>
  | Step<'start', { original: Figure; result: Figure }>
  | Step<'cancel', { original: Figure; result: Figure; divisor: Numeral }>;

/** Puts a fraction in lowest terms, by dividing top and bottom by their greatest common divisor. */
export function* reduceFraction(m: Machine, original: Decimal): Routine<Decimal, ReduceFractionStep> {
  const { digits, denominator } = original;
  if (!denominator) return original;
  if (isZero(digits)) {
    const result = numeratorOf(original);
    yield { kind: 'zero', original, result };
    return result;
  }
  if (isOne(digits)) return original;
  yield { kind: 'start', original, result: original };
  const divisor = yield* call('euclid', euclid(m, digits, denominator));
  if (isOne(divisor)) {
    yield { kind: 'lowest', original, result: original };
    return original;
  }
  const result = cancel(m, original, divisor);
  yield { kind: 'cancel', original, result, divisor };
  return result;
}

export function cancel(m: Machine, x: Decimal, divisor: Digits): Decimal {
  const top = finish(divide(m.scratch, x.digits, divisor)).quotient;
  const bottom = finish(divide(m.scratch, denominatorOf(m, x), divisor)).quotient;
  return over(decimal(x.negative, top), bottom);
}
