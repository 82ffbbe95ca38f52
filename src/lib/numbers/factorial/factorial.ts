import type { Figure } from '../../digits/figure.ts';
import type { Routine, Step } from '../../routines/routine.ts';
import { whole, type Decimal } from '../decimal.ts';
import { inDigits, mayRegroup, type Arithmetic } from '../functions/arithmetic.ts';

export type FactorialStep = Step<'start', { n: number }> | Step<'product', { i: number; result: Figure }>;

/** Runs of factors this short are multiplied in order. */
const SHORT_RUN = 64;

/**
 * n! is 1 × 2 × 3 × … × n, and each factorial is the one before it times the next number.
 *
 * That takes n passes over a number that keeps growing. So when nobody is watching, small factors are first
 * multiplied together in a double, and the two halves of a long run are multiplied out separately, which
 * leaves a few long products for the fast methods.
 */
export function* factorial(work: Arithmetic, n: number, from = 1, to = n): Routine<Decimal, FactorialStep> {
  const { m } = work;
  if (mayRegroup(m) && to - from > SHORT_RUN) {
    const middle = Math.floor((from + to) / 2);
    return yield* work.multiply(
      yield* factorial(work, n, from, middle),
      yield* factorial(work, n, middle + 1, to),
    );
  }
  let result = whole(m, from);
  for (let i = from + 1; i <= to; i++) {
    m.progress(i, n);
    if (m.watched && i === 2) yield { kind: 'start', line: 'product', n };
    let factor = i;
    while (mayRegroup(m) && i < to && factor * to < 2 ** 53) factor *= ++i;
    result = yield* work.multiply(result, factor);
    if (inDigits(m)) yield { kind: 'product', i, result };
  }
  return result;
}
