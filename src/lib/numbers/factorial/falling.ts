import type { Figure } from '../../digits/figure.ts';
import type { Routine, Step } from '../../routines/routine.ts';
import type { Decimal } from '../decimal.ts';
import { inDigits, mayRegroup, type Arithmetic } from '../functions/arithmetic.ts';

export type FallingStep =
  Step<'start', { a: Figure; count: number }> | Step<'product', { i: number; b: Figure; result: Figure }>;

/**
 * x × (x − 1) × (x − 2) × …, with `count` factors. `factor` gives x − i.
 *
 * The products are made from the left in the mode's own arithmetic, so a mode that rounds does so every
 * time. Where nothing rounds, the order cannot matter, and an unwatched run is split in halves for speed.
 */
export function* falling(
  work: Arithmetic,
  factor: (i: number) => Decimal,
  count: number,
  from = 0,
  to = count,
): Routine<Decimal, FallingStep> {
  const { m, rule } = work;
  if (mayRegroup(m) && to - from > 2 && rule.mode !== 'fixed' && rule.mode !== 'float') {
    const middle = Math.floor((from + to) / 2);
    const left = yield* falling(work, factor, count, from, middle);
    return yield* work.multiply(left, yield* falling(work, factor, count, middle, to));
  }
  let result = factor(from);
  for (let i = from + 1; i < to; i++) {
    m.progress(i, count);
    if (m.watched && i === 1) yield { kind: 'start', line: 'product', a: result, count };
    const b = factor(i);
    result = yield* work.multiply(result, b);
    if (inDigits(m)) yield { kind: 'product', i, b, result };
  }
  return result;
}
