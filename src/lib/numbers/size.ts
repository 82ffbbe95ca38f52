import { Fault } from '../common/fault.ts';
import { LIMITS } from '../common/limits.ts';
import { isZero } from '../routines/cells.ts';
import type { Machine } from '../routines/machine.ts';
import { magnitude, placesOf, type Decimal } from './decimal.ts';
import type { Operator } from './rule.ts';

export function checkDigitCount(count: number): void {
  if (count > LIMITS.digits) throw new Fault('limit', 'error.limit-digits', { limit: LIMITS.digits });
}

/** Refuses a number that would be too long when written out in full. */
export function checkWrittenSize(m: Machine, x: Decimal): void {
  if (!isZero(x.digits)) checkDigitCount(Math.max(magnitude(m, x), 1) + placesOf(m, x));
}

/** Refuses, before it starts, a product or quotient that would be too long to write out. */
export function judgeWrittenSize(
  m: Machine,
  operator: Operator,
  a: Decimal,
  b: Decimal,
  places = Infinity,
): void {
  if (isZero(a.digits) || isZero(b.digits)) return;
  if (operator === 'multiply') {
    const before = Math.max(magnitude(m, a) + magnitude(m, b) - 1, 1);
    checkDigitCount(before + Math.min(placesOf(m, a) + placesOf(m, b), places));
  }
  if (operator === 'divide' || operator === 'div') checkDigitCount(magnitude(m, a) - magnitude(m, b));
}
