import type { Digits, Numeral } from '../../digits/digits.ts';
import { multiply } from '../../routines/arithmetic.ts';
import type { Machine } from '../../routines/machine.ts';
import { just, type Routine } from '../../routines/routine.ts';
import { decimal, type Decimal } from '../decimal.ts';

export function isOne(digits: Numeral): boolean {
  return digits.length === 1 && digits.digitAt(0) === 1;
}

/** A denominator of 1 is left off. */
export function over(numerator: Decimal, denominator: Digits): Decimal {
  const top = numeratorOf(numerator);
  return isOne(denominator) ? top : { ...top, denominator };
}

/** With the fraction's sign. */
export function numeratorOf(x: Decimal): Decimal {
  return decimal(x.negative, x.digits);
}

export function denominatorOf(m: Machine, x: Decimal): Digits {
  return x.denominator ?? m.create([1]);
}

/** A product that is not worked out when a factor is 1. */
export function times(m: Machine, a: Digits, b: Digits): Routine<Digits> {
  return isOne(a) ? just(b) : isOne(b) ? just(a) : multiply(m, a, b);
}
