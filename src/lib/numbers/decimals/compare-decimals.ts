import type { Figure } from '../../digits/figure.ts';
import { compareWhole } from '../../routines/arithmetic.ts';
import type { Machine } from '../../routines/machine.ts';
import type { Routine, Step } from '../../routines/routine.ts';
import { withScale, type Decimal } from '../decimal.ts';

export type CompareDecimalsStep =
  Step<'signs' | 'pad', { a: Figure; b: Figure }> | Step<'mirror', { a: Figure; b: Figure; order: number }>;

/** −1, 0 or 1, as a is less than, equal to or greater than b. Below zero, the larger size is the lesser number. */
export function* compareDecimals(m: Machine, a: Decimal, b: Decimal): Routine<number, CompareDecimalsStep> {
  if (a.negative !== b.negative) {
    yield { kind: 'signs', a, b };
    return a.negative ? -1 : 1;
  }
  const scale = Math.max(a.scale, b.scale);
  if (a.scale !== b.scale) {
    a = withScale(m.unbounded, a, scale);
    b = withScale(m.unbounded, b, scale);
    yield { kind: 'pad', a, b };
  }
  let order = yield* compareWhole(m, a.digits, b.digits, { scale });
  if (a.negative && order !== 0) {
    order = -order;
    yield { kind: 'mirror', a, b, order };
  }
  return order;
}
