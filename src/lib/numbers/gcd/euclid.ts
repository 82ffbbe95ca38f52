import type { Digits, Numeral } from '../../digits/digits.ts';
import { isZero } from '../../routines/cells.ts';
import { isLess } from '../../routines/divide/dividend.ts';
import type { Machine } from '../../routines/machine.ts';
import type { Routine, Step } from '../../routines/routine.ts';
import { checkEuclidCost, divideAtOnce } from './divisions.ts';
import { lehmerRound, usesLehmer } from './lehmer.ts';

export type EuclidStep =
  | Step<'start', { a: Numeral; b: Numeral }>
  | Step<'divide', { a: Numeral; b: Numeral; quotient: Numeral; remainder: Numeral }>
  | Step<'done', { a: null; b: null; quotient: null; remainder: null; result: Numeral; zero: boolean }>;

/**
 * The greatest common divisor, by Euclid's method.
 *
 * Whatever divides both a and b divides the remainder of a ÷ b too. So the pair can give way to b and
 * that remainder, which are smaller, until nothing remains. It takes about two divisions for each digit.
 */
export function* euclid(
  m: Machine,
  a: Digits,
  b: Digits,
  divide = divideAtOnce,
): Routine<Digits, EuclidStep> {
  checkEuclidCost(m, Math.min(a.length, b.length));
  if (isLess(m, a, b)) [a, b] = [b, a];
  yield { kind: 'start', a, b };
  const zero = isZero(b);
  while (!isZero(b)) {
    const { quotient, remainder } = yield* divide(m, a, b);
    if (m.watched) yield { kind: 'divide', a, b, quotient, remainder };
    [a, b] = [b, remainder];
    if (!m.watched && usesLehmer(m)) [a, b] = lehmerRound(m, a, b);
  }
  yield { kind: 'done', a: null, b: null, quotient: null, remainder: null, result: a, zero };
  return a;
}
