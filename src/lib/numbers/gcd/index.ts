import { Fault } from '../../common/fault.ts';
import type { Digits } from '../../digits/digits.ts';
import type { Machine } from '../../routines/machine.ts';
import { call, type Routine } from '../../routines/routine.ts';
import { decimal, isWhole, type Decimal } from '../decimal.ts';
import { divideAtOnce, divideInSteps } from './divisions.ts';
import { euclid } from './euclid.ts';
import { normalise } from '../normalise.ts';
import type { Rule } from '../rule.ts';
import { checkWrittenSize } from '../size.ts';
import { inDigits, inFull } from '../functions/arithmetic.ts';

/** Signs make no difference to what divides a number, so the answer is never negative. */
export function* gcd(m: Machine, rule: Rule, a: Decimal, b: Decimal): Routine<Decimal> {
  const digitsOf = (x: Decimal): Digits => {
    if (!isWhole(m, x)) throw new Fault('domain', 'error.gcd-whole');
    checkWrittenSize(m, x);
    return inFull(m, x).digits;
  };
  const divide = inDigits(m) ? divideInSteps : divideAtOnce;
  const divisor = yield* call('euclid', euclid(m.unbounded, digitsOf(a), digitsOf(b), divide));
  return yield* normalise(m, rule, decimal(false, divisor));
}
