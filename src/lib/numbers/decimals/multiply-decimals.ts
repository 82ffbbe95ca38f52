import type { Figure } from '../../digits/figure.ts';
import { multiply } from '../../routines/arithmetic.ts';
import type { Machine } from '../../routines/machine.ts';
import type { Routine, Step } from '../../routines/routine.ts';
import { absolute, decimal, negate, type Decimal } from '../decimal.ts';

export type MultiplyDecimalsStep =
  | Step<'set-aside', { a: Figure; b: Figure }>
  | Step<'point' | 'sign', { a: Figure; b: Figure; result: Figure }>;

/**
 * Multiplies numbers with signs and points, exactly.
 *
 * 1.2 × 0.34 is 12 tenths times 34 hundredths, which is 408 thousandths: the places add up.
 */
export function* multiplyDecimals(
  m: Machine,
  a: Decimal,
  b: Decimal,
): Routine<Decimal, MultiplyDecimalsStep> {
  const signed = a.negative || b.negative;
  const scale = a.scale + b.scale;
  if (signed || scale) yield { kind: 'set-aside', a, b };
  const digits = yield* multiply(m, a.digits, b.digits);
  const size = decimal(false, digits, scale);
  if (scale) yield { kind: 'point', a: absolute(a), b: absolute(b), result: size };
  const result = a.negative === b.negative ? size : negate(size);
  if (signed) yield { kind: 'sign', a, b, result };
  return result;
}
