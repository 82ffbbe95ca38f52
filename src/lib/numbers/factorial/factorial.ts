import type { Figure } from '../../digits/figure.ts';
import type { Routine, Step } from '../../routines/routine.ts';
import { whole, type Decimal } from '../decimal.ts';
import { inDigits, type Arithmetic } from '../functions/arithmetic.ts';

export type FactorialStep = Step<'start', { n: number }> | Step<'product', { i: number; result: Figure }>;

/**
 * n! is 1 × 2 × 3 × … × n, and each factorial is the one before it times the next number.
 *
 * That takes n passes over a number that keeps growing.
 */
export function* factorial(work: Arithmetic, n: number): Routine<Decimal, FactorialStep> {
  const { m } = work;
  let result = whole(m, 1);
  for (let i = 2; i <= n; i++) {
    m.progress(i, n);
    work.scope = () => ({ i, n, result });
    if (m.watched && i === 2) yield { kind: 'start', line: 'product', n };
    result = yield* work.multiply(result, i);
    if (inDigits(m)) yield { kind: 'product', i, result };
  }
  return result;
}
