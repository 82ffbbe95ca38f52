import { checkDivisor } from '../../routines/arithmetic.ts';
import { isZero } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import { call, type Routine, type Step } from '../../routines/routine.ts';
import { whole, type Decimal } from '../decimal.ts';
import { divideDecimals } from '../decimals/divide-decimals.ts';
import { multiplyDecimals } from '../decimals/multiply-decimals.ts';
import type { Rule } from '../rule.ts';
import { unpack, type Pair } from './float.ts';
import { normaliseFloat } from './normalise-float.ts';

export type MultiplyFloatsStep =
  | Step<'start' | 'zero', Pair & { divides: boolean }>
  | Step<'exponents', Pair & { divides: boolean; exponent: number }>;

/**
 * Multiplies or divides floats. Nothing has to be lined up: 10^3 × 10^4 is 10^7, and 10^3 ÷ 10^4 is 10^−1.
 *
 * A product of mantissas lies between 0.01 and 1, and a quotient between 0.1 and 10, so normalising shifts
 * by one place at most.
 */
export function* multiplyFloats(
  m: Machine,
  rule: Rule,
  x: Decimal,
  y: Decimal,
  divides: boolean,
): Routine<Decimal, MultiplyFloatsStep> {
  if (divides) checkDivisor(y.digits);
  const t = rule.precision;
  const [a, ea] = unpack(m, x);
  const [b, eb] = unpack(m, y);
  if (isZero(a.digits) || isZero(b.digits)) {
    yield { kind: 'zero', a, b, ea, eb, t, divides };
    return whole(m, 0);
  }
  yield { kind: 'start', a, b, ea, eb, t, divides };
  const exponent = divides ? ea - eb : ea + eb;
  yield { kind: 'exponents', a, b, ea, eb, t, divides, exponent };
  const result = yield* divides
    ? call('divide-decimals', divideDecimals(m.unbounded, a, b, t))
    : call('multiply-decimals', multiplyDecimals(m.unbounded, a, b));
  return yield* call('normalise-float', normaliseFloat(m, rule, result, exponent, result.rounded));
}
