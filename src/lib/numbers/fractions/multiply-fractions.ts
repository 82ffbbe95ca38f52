import type { Figure } from '../../digits/figure.ts';
import { checkDivisor } from '../../routines/arithmetic.ts';
import type { Machine } from '../../routines/machine.ts';
import { call, type Routine, type Step } from '../../routines/routine.ts';
import { decimal, type Decimal } from '../decimal.ts';
import { denominatorOf, over, times } from './fraction.ts';
import { reduceFraction } from './reduce-fraction.ts';

type Operands = { a: Figure; b: Figure };

export type MultiplyFractionsStep =
  | Step<'start', Operands>
  | Step<'tops', Operands & { inverted: boolean }>
  | Step<'invert', Operands & { original: Figure }>
  | Step<'bottoms' | 'result' | 'write', Operands & { result: Figure }>;

/**
 * Multiplies or divides fractions: top times top, over bottom times bottom.
 *
 * Dividing by 3/4 undoes multiplying by it, and so does multiplying by 4/3. So to divide, turn b over.
 */
export function* multiplyFractions(
  m: Machine,
  a: Decimal,
  b: Decimal,
  divides: boolean,
): Routine<Decimal, MultiplyFractionsStep> {
  if (divides) checkDivisor(b.digits);
  const negative = a.negative !== b.negative;
  let result;
  if (divides && !a.denominator && !b.denominator) {
    result = over(decimal(negative, a.digits), b.digits);
    yield { kind: 'write', a, b, result };
  } else {
    if (divides) {
      yield { kind: 'start', a, b };
      const original = b;
      b = over(decimal(b.negative, denominatorOf(m, b)), b.digits);
      yield { kind: 'invert', a, b, original };
    }
    yield { kind: 'tops', a, b, inverted: divides };
    const top = decimal(negative, yield* times(m, a.digits, b.digits));
    yield { kind: 'bottoms', a, b, result: top };
    result = over(top, yield* times(m, denominatorOf(m, a), denominatorOf(m, b)));
    yield { kind: 'result', a, b, result };
  }
  return yield* call('reduce-fraction', reduceFraction(m, result));
}
