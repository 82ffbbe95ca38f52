import type { Figure } from '../../digits/figure.ts';
import { add, compareWhole, subtract } from '../../routines/arithmetic.ts';
import { shiftUp } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import type { Routine, Step } from '../../routines/routine.ts';
import { absolute, decimal, negate, type Decimal } from '../decimal.ts';

export type AddDecimalsStep =
  | Step<'line-up' | 'negate' | 'signs' | 'swap', { a: Figure; b: Figure; minus: boolean }>
  | Step<'pad', { a: Figure; b: Figure; minus: boolean; zeros: number; first: boolean }>
  | Step<'point' | 'sign', { a: Figure; b: Figure; result: Figure }>;

/**
 * Adds or subtracts numbers with signs and points, exactly.
 *
 * Once both have the same number of places, they are whole numbers of the same small unit: 12.50 + 0.75
 * is 1250 + 75 hundredths. Like signs then add their sizes, and unlike signs take the smaller from the larger.
 */
export function* addDecimals(
  m: Machine,
  a: Decimal,
  b: Decimal,
  minus: boolean,
): Routine<Decimal, AddDecimalsStep> {
  if (a.scale || b.scale) [a, b] = yield* lineUp(m, a, b, minus);
  const signed = a.negative || b.negative;
  const { scale } = a;
  if (minus) {
    b = negate(b);
    if (signed) yield { kind: 'negate', a, b, minus: false };
  }
  const alike = signed ? a.negative === b.negative : !minus;
  if (signed) yield { kind: 'signs', a, b, minus: false };
  let digits;
  if (alike) {
    digits = yield* add(m, a.digits, b.digits, { scale });
  } else {
    const order = yield* compareWhole(m, a.digits, b.digits, { scale, purpose: 'subtract' });
    if (order < 0) {
      [a, b] = [b, a];
      yield { kind: 'swap', a: absolute(a), b: absolute(b), minus: true };
    }
    digits = yield* subtract(m, a.digits, b.digits, { scale });
  }
  const size = decimal(false, digits, scale);
  if (scale > 0) yield { kind: 'point', a: absolute(a), b: absolute(b), result: size };
  const result = a.negative ? negate(size) : size;
  if (result.negative) yield { kind: 'sign', a, b, result };
  return result;
}

function* lineUp(
  m: Machine,
  a: Decimal,
  b: Decimal,
  minus: boolean,
): Routine<[Decimal, Decimal], AddDecimalsStep> {
  const first = a.scale < b.scale;
  const zeros = Math.abs(a.scale - b.scale);
  if (zeros && first) a = { ...a, digits: m.copy(a.digits) };
  else if (zeros) b = { ...b, digits: m.copy(b.digits) };
  yield { kind: 'line-up', a, b, minus };
  if (zeros) {
    const shorter = first ? a : b;
    shiftUp(shorter.digits, zeros);
    shorter.scale += zeros;
    yield { kind: 'pad', a, b, minus, zeros, first };
  }
  return [a, b];
}
