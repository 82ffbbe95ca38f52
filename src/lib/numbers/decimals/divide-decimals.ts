import type { Figure } from '../../digits/figure.ts';
import { checkDivisor, divide } from '../../routines/arithmetic.ts';
import { isZero } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import type { Routine, Step } from '../../routines/routine.ts';
import { withScale, type Decimal } from '../decimal.ts';

export type DivideDecimalsStep =
  | Step<'set-aside', { a: Figure; b: Figure }>
  | Step<'move-points', { a: Figure; b: Figure; shift: number }>
  | Step<'sign', { result: Figure; alike: boolean }>;

/**
 * Divides numbers with signs and points, far enough to round to `places` places.
 *
 * Moving both points by the same amount leaves the quotient as it was, so the divisor is made whole first.
 * The division stops one digit past the last place wanted. If something still remains, the quotient is
 * marked `rounded`: that digit and that mark are all that any way of rounding needs.
 */
export function* divideDecimals(
  m: Machine,
  a: Decimal,
  b: Decimal,
  places: number,
): Routine<Decimal, DivideDecimalsStep> {
  checkDivisor(b.digits);
  const signed = a.negative || b.negative;
  const shift = b.scale;
  if (signed || shift) yield { kind: 'set-aside', a, b };
  if (shift || a.scale < 0) {
    a = withScale(m.unbounded, { ...a, scale: a.scale - shift }, Math.max(a.scale - shift, 0));
    b = { ...b, scale: 0 };
    if (shift) yield { kind: 'move-points', a, b, shift };
  }
  const wanted = Math.ceil((places + 1) / m.width);
  const { quotient, remainder, zeros } = yield* divide(m, a.digits, b.digits, Math.max(wanted - a.scale, 0), {
    scale: a.scale,
  });
  const rounded = !isZero(remainder);
  const alike = a.negative === b.negative;
  // A quotient whose digits so far are all zeros keeps its sign, since it may yet round away from zero.
  const negative = !alike && (rounded || !isZero(quotient));
  const result = { negative, digits: quotient, scale: a.scale + zeros, rounded };
  if (signed) yield { kind: 'sign', result, alike };
  return result;
}
