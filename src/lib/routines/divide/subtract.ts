import type { Digits, Numeral } from '../../digits/digits.ts';
import { isZero } from '../cells.ts';
import { Dividend, isLess, takeAway, type BringDownStep, type Division } from './dividend.ts';
import type { Machine } from '../machine.ts';
import type { Routine, Step } from '../routine.ts';

/** `q` is the tally: how many times b has been taken away since the last digit came down. */
export type DivideSubtractStep =
  | BringDownStep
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
  const source = new Dividend(m, a, zeros);
  if (m.watched) yield { kind: 'start', a, b, quotient: source.quotient };
  let rest = source.take(b);
  if (m.watched) yield { kind: 'take', i: source.place, rest };
  for (;;) {
    const i = source.place;
    let q = 0;
    while (!isLess(m, rest, b)) {
      const original = rest;
      q++;
      rest = takeAway(m, rest, b);
      if (m.watched) yield { kind: 'subtract', i, q, original, rest };
    }
    source.put(q);
    if (m.watched && q > 0) yield { kind: 'count', i, q };
    if (m.watched && q === 0) yield { kind: 'zero', i, q };
    if (source.repeats(rest) || !source.hasMore(isZero(rest))) break;
    const x = source.bringDown(rest);
    if (m.watched) yield { kind: 'bring-down', i: i - 1, x };
  }
  if (source.period) yield { kind: 'period', i: source.place, period: source.period };
  const copied = source.copyPeriod();
  if (copied) yield { kind: 'repeat', i: source.place, period: source.period, copied };
  const division = source.finish(rest);
  if (m.watched) yield { kind: 'done', i: source.place, period: source.period, copied };
  return division;
}
