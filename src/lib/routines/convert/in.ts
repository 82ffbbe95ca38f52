import type { Digits, Numeral } from '../../digits/digits.ts';
import { isZero } from '../cells.ts';
import { divideShort } from '../divide/short.ts';
import { loadText } from '../load/text.ts';
import type { Machine } from '../machine.ts';
import { printText } from '../print/text.ts';
import { finish, type Routine, type Step } from '../routine.ts';

/** `n` and `left` are in decimal, so they are text: every number on show is in the machine's base. */
export type ConvertInStep =
  Step<'start', { a: Numeral; text: string }> | Step<'peel', { n: string; digit: number; left: string }>;

/**
 * Turns decimal text into digits of another base, by dividing in decimal.
 *
 * 13 is 6 × 2 + 1, so in base 2 its units digit is 1, and the digits above it are those of 6.
 * Each digit costs a pass over what is left, so the cost is the square of the length.
 */
export function* convertIn(m: Machine, text: string): Routine<Digits, ConvertInStep> {
  const a = m.create();
  const base = m.fast.create([m.base]);
  let n = finish(loadText(m.fast, text));
  if (m.watched) yield { kind: 'start', a, text };
  do {
    const { quotient, remainder } = finish(divideShort(m.fast, n, base, 0));
    const digit = remainder.digitAt(0);
    a.growHigh(digit);
    if (m.watched) yield { kind: 'peel', n: spell(m, n), digit, left: spell(m, quotient) };
    n = quotient;
  } while (!isZero(n));
  return a;
}

/** The text of a number that was worked out in decimal. */
export function spell(m: Machine, decimal: Digits): string {
  return finish(printText(m.fast, decimal));
}
