import type { Figure } from '../../digits/figure.ts';
import { checkDivisor, divide } from '../../routines/arithmetic.ts';
import { isZero } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import type { Routine, Step } from '../../routines/routine.ts';
import { decimal, withScale, type Decimal } from '../decimal.ts';

export type DivideWholeStep =
  | Step<'set-aside', { a: Figure; b: Figure }>
  | Step<'move-points', { a: Figure; b: Figure; shift: number }>
  | Step<'sign', { result: Figure; alike: boolean }>
  | Step<'remainder', { result: Figure; shift: number }>;

/**
 * How many whole times b goes into a (`div`), or what is left over (`mod`).
 *
 * The quotient is cut toward zero, so the remainder has the sign of a, as in C++: −17 is −3 × 5 − 2.
 * A quotient that leaves something over is marked `rounded`.
 */
export function* divideWhole(
  m: Machine,
  a: Decimal,
  b: Decimal,
  purpose: 'div' | 'mod',
): Routine<Decimal, DivideWholeStep> {
  checkDivisor(b.digits);
  const signed = a.negative || b.negative;
  const shift = Math.max(a.scale, b.scale);
  if (signed || shift) yield { kind: 'set-aside', a, b };
  a = { ...withScale(m.unbounded, a, shift), scale: 0 };
  b = { ...withScale(m.unbounded, b, shift), scale: 0 };
  if (shift) yield { kind: 'move-points', a, b, shift };
  const { quotient, remainder } = yield* divide(m, a.digits, b.digits, 0, { purpose });
  if (purpose === 'mod') {
    const result = decimal(a.negative, remainder, shift);
    yield { kind: 'remainder', result, shift };
    return result;
  }
  const alike = a.negative === b.negative;
  const result = decimal(!alike, quotient);
  if (signed) yield { kind: 'sign', result, alike };
  return { ...result, rounded: !isZero(remainder) };
}
