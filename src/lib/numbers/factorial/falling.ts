import type { Figure } from '../../digits/figure.ts';
import type { Routine, Step } from '../../routines/routine.ts';
import type { Decimal } from '../decimal.ts';
import { inDigits, type Arithmetic } from '../functions/arithmetic.ts';

export type FallingStep =
  Step<'start', { a: Figure; count: number }> | Step<'product', { i: number; b: Figure; result: Figure }>;

/**
 * x × (x − 1) × (x − 2) × …, with `count` factors. `factor` gives x − i.
 *
 * The products are made from the left in the mode's own arithmetic, so a mode that rounds does so every
 * time.
 */
export function* falling(
  work: Arithmetic,
  factor: (i: number) => Decimal,
  count: number,
): Routine<Decimal, FallingStep> {
  const { m } = work;
  let result = factor(0);
  for (let i = 1; i < count; i++) {
    m.progress(i, count);
    if (m.watched && i === 1) yield { kind: 'start', line: 'product', a: result, count };
    const b = factor(i);
    work.scope = () => ({ i, count, result, b });
    result = yield* work.multiply(result, b);
    if (inDigits(m)) yield { kind: 'product', i, b, result };
  }
  return result;
}
