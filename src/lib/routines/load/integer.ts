import type { Digits, Numeral } from '../../digits/digits.ts';
import type { Machine } from '../machine.ts';
import type { Routine, Step } from '../routine.ts';

/** A double holds every whole number of this many digits exactly. */
export const LONGEST_INTEGER = 15;

export type LoadIntegerStep =
  Step<'start', { a: Numeral; n: number }> | Step<'peel', { n: number; digit: number; left: number }>;

/**
 * Loads a machine integer, in any base.
 *
 * The remainder on dividing by the base is the units, and the quotient is all the other digits.
 * The test comes after the first digit, or zero would be loaded with no digits at all.
 */
export function* loadInteger(m: Machine, n: number): Routine<Digits, LoadIntegerStep> {
  const a = m.create();
  if (m.watched) yield { kind: 'start', a, n };
  do {
    const digit = n % m.base;
    const left = (n - digit) / m.base;
    a.growHigh(digit);
    if (m.watched) yield { kind: 'peel', n, digit, left };
    n = left;
  } while (n > 0);
  return a;
}
