import type { Digits, Numeral } from '../../digits/digits.ts';
import { divide } from '../../routines/arithmetic.ts';
import { isZero } from '../../routines/cells.ts';
import { isLess } from '../../routines/divide/dividend.ts';
import type { Machine } from '../../routines/machine.ts';
import { finish, type Routine, type Step } from '../../routines/routine.ts';
import { lehmerRound, usesLehmer } from './lehmer.ts';
import { checkWork } from '../size.ts';

export type EuclidStep =
  | Step<'start', { a: Numeral; b: Numeral }>
  | Step<'divide', { a: Numeral; b: Numeral; quotient: Numeral; remainder: Numeral }>
  | Step<'done', { a: null; b: null; quotient: null; remainder: null; result: Numeral; zero: boolean }>;

/**
 * The greatest common divisor, by Euclid's method. Each division is one step, unless `inDigits`.
 *
 * Whatever divides both a and b divides the remainder of a ÷ b too. So the pair can give way to b and
 * that remainder, which are smaller, until nothing remains. It takes about two divisions for each digit.
 */
export function* euclid(m: Machine, a: Digits, b: Digits, inDigits = false): Routine<Digits, EuclidStep> {
  checkEuclidCost(m, Math.min(a.length, b.length));
  if (isLess(m, a, b)) [a, b] = [b, a];
  yield { kind: 'start', a, b };
  const zero = isZero(b);
  while (!isZero(b)) {
    const { quotient, remainder } = inDigits
      ? yield* divide(m, a, b, 0, { purpose: 'mod' })
      : finish(divide(m.scratch, a, b));
    if (m.watched) yield { kind: 'divide', a, b, quotient, remainder };
    [a, b] = usesLehmer(m) ? lehmerRound(m, b, remainder) : [b, remainder];
  }
  yield { kind: 'done', a: null, b: null, quotient: null, remainder: null, result: a, zero };
  return a;
}

/** Refuses too long a run. After one division both numbers are as short as the shorter, which has `cells` cells. */
export function checkEuclidCost(m: Machine, cells: number): void {
  const digits = cells * Math.log10(m.base);
  checkWork(m, cells * digits * (usesLehmer(m) ? 0.5 : 4));
}
