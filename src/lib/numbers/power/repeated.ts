import type { Figure } from '../../digits/figure.ts';
import type { Routine, Step } from '../../routines/routine.ts';
import { whole, type Decimal } from '../decimal.ts';
import { inDigits, type Arithmetic } from '../functions/arithmetic.ts';

export type PowerRepeatedStep =
  Step<'start', { a: Figure; n: number }> | Step<'product', { a: Figure; exponent: number; result: Figure }>;

/**
 * a^n for a whole n, one factor at a time. For a negative n, 1 is divided by a that many times.
 *
 * Where the working rounds, every one of these operations adds an error of its own, and they pile up.
 */
export function* powerByRepeating(
  work: Arithmetic,
  a: Decimal,
  n: number,
): Routine<Decimal, PowerRepeatedStep> {
  const { m } = work;
  const first = n < 0 ? 1 : 2;
  let result = n < 0 ? whole(m, 1) : a;
  for (let i = first; i <= Math.abs(n); i++) {
    m.progress(i, Math.abs(n));
    work.scope = () => ({ result, a, n, i });
    if (m.watched && i === first) yield { kind: 'start', line: 'product', a, n };
    result = yield* n < 0 ? work.divide(result, a) : work.multiply(result, a);
    if (inDigits(m)) yield { kind: 'product', a, exponent: Math.sign(n) * i, result };
  }
  return result;
}
