import type { Digits, Numeral } from '../../digits/digits.ts';
import { digitByDigit, type BringDownStep } from './parts/digit-by-digit.ts';
import { isLess, takeAway, type Dividend, type Division } from './dividend.ts';
import type { Machine } from '../machine.ts';
import type { Routine, Step } from '../routine.ts';

export type DivideSubtractStep = BringDownStep | DigitStep;

/** `q` is the tally: how many times b has been taken away since the last digit came down. */
type DigitStep =
  | Step<'subtract', { i: number; q: number; original: Numeral; rest: Numeral }>
  | Step<'count' | 'zero', { i: number; q: number }>;

/**
 * Divides by subtracting. It goes on for up to `zeros` places past the end of a, while something remains.
 *
 * Bring down a digit, take b away until it no longer fits, and count: the count is the quotient's next digit.
 * There is nothing to guess and no table to know, which is why mechanical calculators divided this way.
 * The price is a pass over b for every unit of every digit, so a big base makes it slower, not faster.
 */
export function* divideBySubtracting(
  m: Machine,
  a: Digits,
  b: Digits,
  zeros: number,
): Routine<Division, DivideSubtractStep> {
  return yield* digitByDigit(m, a, b, zeros, digitByCounting);
}

/** The digit is how many times b can be taken away. */
function* digitByCounting(m: Machine, source: Dividend, rest: Digits, b: Digits): Routine<Digits, DigitStep> {
  let q = 0;
  while (!isLess(m, rest, b)) {
    const original = rest;
    q++;
    rest = takeAway(m, rest, b);
    if (m.watched) yield { kind: 'subtract', i: source.place, q, original, rest };
  }
  source.put(q);
  if (m.watched) yield { kind: q > 0 ? 'count' : 'zero', i: source.place, q };
  return rest;
}
