import type { Figure } from '../../digits/figure.ts';
import { isZero } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import { magnitude, placesOf, type Decimal } from '../decimal.ts';
import { timesTenTo, withoutLowZeros } from '../powers-of-ten.ts';

/** What every step on two floats shows: a × 10^ea and b × 10^eb, kept to t digits. */
export interface Pair {
  a: Figure;
  b: Figure;
  ea: number;
  eb: number;
  t: number;
}

/** The mantissa 0.d₁d₂… with d₁ ≠ 0, and the exponent. Zero has the exponent 0. */
export function unpack(m: Machine, x: Decimal): [mantissa: Decimal, exponent: number] {
  const exponent = isZero(x.digits) ? 0 : magnitude(m, x);
  return [withoutLowZeros(m, timesTenTo(m, x, -exponent)), exponent];
}

/** Between operations a float is a decimal with no zeros at its low end, whose point may be far away. */
export function pack(m: Machine, mantissa: Decimal, exponent: number): Decimal {
  return withoutLowZeros(m, timesTenTo(m, mantissa, exponent));
}

/** t, unless a function has brought mantissas with guard digits of its own. */
export function digitsHeld(m: Machine, t: number, a: Decimal, b: Decimal): number {
  return Math.max(t, placesOf(m, a), placesOf(m, b));
}
