import { isZero } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import { call, type Routine, type Step } from '../../routines/routine.ts';
import { compareDecimals } from '../decimals/compare-decimals.ts';
import type { Decimal } from '../decimal.ts';
import { unpack, type Pair } from './float.ts';

export type CompareFloatsStep = Step<'signs' | 'exponents' | 'mantissas', Pair & { order: number }>;

/** −1, 0 or 1. No mantissa starts with 0, so the larger exponent has the larger size, whatever the digits. */
export function* compareFloats(
  m: Machine,
  t: number,
  x: Decimal,
  y: Decimal,
): Routine<number, CompareFloatsStep> {
  const [a, ea] = unpack(m, x);
  const [b, eb] = unpack(m, y);
  const sign = signOf(a);
  if (sign !== signOf(b) || sign === 0) {
    const order = Math.sign(sign - signOf(b));
    yield { kind: 'signs', a, b, ea, eb, t, order };
    return order;
  }
  if (ea !== eb) {
    const order = ea > eb ? sign : -sign;
    yield { kind: 'exponents', a, b, ea, eb, t, order };
    return order;
  }
  yield { kind: 'mantissas', a, b, ea, eb, t, order: 0 };
  return yield* call('compare-decimals', compareDecimals(m.unbounded, a, b));
}

function signOf(x: Decimal): number {
  return x.negative ? -1 : isZero(x.digits) ? 0 : 1;
}
