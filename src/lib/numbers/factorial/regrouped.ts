import type { Machine } from '../../routines/machine.ts';
import type { Routine } from '../../routines/routine.ts';
import { whole, type Decimal } from '../decimal.ts';
import type { Arithmetic } from '../functions/arithmetic.ts';

/** Runs of factors this short are multiplied in order. */
const SHORT_RUN = 64;

/** Long products cost least when both halves are alike in length, but a watcher expects them in order. */
export function mayRegroup(m: Machine): boolean {
  return !m.watched && m.options.multiply !== 'small';
}

/**
 * The factors `from` to `to` of n!. Small ones are first multiplied together in a double, and the two halves
 * of a long run are multiplied out separately, which leaves a few long products for the fast methods.
 */
export function* factorialInHalves(work: Arithmetic, n: number, from = 1, to = n): Routine<Decimal> {
  if (to - from > SHORT_RUN) {
    const middle = Math.floor((from + to) / 2);
    const left = yield* factorialInHalves(work, n, from, middle);
    return yield* work.multiply(left, yield* factorialInHalves(work, n, middle + 1, to));
  }
  let result = whole(work.m, from);
  for (let i = from + 1; i <= to; i++) {
    work.m.progress(i, n);
    let factor = i;
    while (i < to && factor * to < 2 ** 53) factor *= ++i;
    result = yield* work.multiply(result, factor);
  }
  return result;
}

/** The product of the factors from `from` up to, but not with, `to`. Only for arithmetic that never rounds. */
export function* fallingInHalves(
  work: Arithmetic,
  factor: (i: number) => Decimal,
  count: number,
  from = 0,
  to = count,
): Routine<Decimal> {
  work.m.progress(from, count);
  if (to - from === 1) return factor(from);
  const middle = Math.floor((from + to) / 2);
  const left = yield* fallingInHalves(work, factor, count, from, middle);
  return yield* work.multiply(left, yield* fallingInHalves(work, factor, count, middle, to));
}
