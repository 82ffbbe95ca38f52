import type { Digits, Numeral } from '../../digits/digits.ts';
import type { Figure } from '../../digits/figure.ts';
import { checkDivisor, divide } from '../../routines/arithmetic.ts';
import { compare } from '../../routines/compare.ts';
import type { Machine } from '../../routines/machine.ts';
import { call, finish, type Routine, type Step } from '../../routines/routine.ts';
import { decimal, type Decimal } from '../decimal.ts';
import { euclid } from '../gcd/euclid.ts';
import { exactly } from '../exact.ts';
import { denominatorOf, isOne, numeratorOf, over, times } from './fraction.ts';
import { reduceFraction } from './reduce-fraction.ts';
import { reduceSum } from './reduce-sum.ts';

export type Alike = 'add' | 'subtract' | 'compare' | 'div' | 'mod';
type Operands = { a: Figure; b: Figure; operator: Alike };

/** `forA` and `forB` are what each fraction's top and bottom are multiplied by. */
export type AddFractionsStep =
  | Step<'start', Operands & { same: boolean }>
  | Step<'factors', Operands & { divisor: Numeral; forA: Numeral; forB: Numeral }>
  | Step<'expand', Operands & { original: Figure; first: boolean; divisor: null }>
  | Step<'numerators', Operands & { forA: null; forB: null; divisor: null }>
  | Step<'result', Operands & { result: Figure }>;

/**
 * Adds, subtracts or compares fractions, or counts how often one goes into the other.
 *
 * Over one denominator, fractions count pieces of the same size, and only their numerators matter:
 * 1/4 + 1/6 is 3 twelfths + 2 twelfths. The lowest such denominator comes from the greatest common
 * divisor of the two: 4 and 6 share a 2, so 4 lacks only the 3 of 6, and 6 only a 2 of 4.
 */
export function* addFractions(
  m: Machine,
  operator: Alike,
  a: Decimal,
  b: Decimal,
): Routine<Decimal, AddFractionsStep> {
  if (operator === 'div' || operator === 'mod') checkDivisor(b.digits);
  const underA = denominatorOf(m, a);
  const underB = denominatorOf(m, b);
  const same = finish(compare(m.scratch, underA, underB)) === 0;
  yield { kind: 'start', a, b, operator, same };
  let divisor = underA;
  if (!same) {
    divisor = isOne(underA)
      ? underA
      : isOne(underB)
        ? underB
        : yield* call('euclid', euclid(m, underA, underB));
    const forA = finish(divide(m.scratch, underB, divisor)).quotient;
    const forB = finish(divide(m.scratch, underA, divisor)).quotient;
    yield { kind: 'factors', a, b, operator, divisor, forA, forB };
    const common = finish(times(m.scratch, underA, forA));
    if (!isOne(forA)) {
      const original = a;
      a = yield* expanded(m, a, forA, common);
      yield { kind: 'expand', line: 'a', a, b, operator, original, first: true, divisor: null };
    }
    if (!isOne(forB)) {
      const original = b;
      b = yield* expanded(m, b, forB, common);
      yield { kind: 'expand', line: 'b', a, b, operator, original, first: false, divisor: null };
    }
  }
  yield { kind: 'numerators', a, b, operator, forA: null, forB: null, divisor: null };
  const top = yield* exactly(m, operator, numeratorOf(a), numeratorOf(b));
  if (operator === 'compare' || operator === 'div') return top;
  const result = over(top, denominatorOf(m, a));
  yield { kind: 'result', a, b, operator, result };
  if (!m.watched && operator !== 'mod') return reduceSum(m, result, divisor);
  return yield* call('reduce-fraction', reduceFraction(m, result));
}

function* expanded(m: Machine, x: Decimal, factor: Digits, common: Digits): Routine<Decimal> {
  return over(decimal(x.negative, yield* times(m, x.digits, factor)), common);
}
