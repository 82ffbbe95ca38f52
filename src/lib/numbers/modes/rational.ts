import type { Digits } from '../../digits/digits.ts';
import { checkCapacity } from '../../digits/prefixed.ts';
import { isZero } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import { call, just, type Routine } from '../../routines/routine.ts';
import { decimalLength, type Decimal } from '../decimal.ts';
import { checkEuclidCost } from '../gcd/divisions.ts';
import { exactly } from '../exact.ts';
import { addFractions } from '../fractions/add-fractions.ts';
import { multiplyFractions } from '../fractions/multiply-fractions.ts';
import { toFraction } from '../fractions/to-fraction.ts';
import type { Operator } from '../rule.ts';
import { checkDigitCount, checkWrittenSize } from '../size.ts';
import { load, printDecimal, printWhole } from '../text.ts';
import type { Mode } from './mode.ts';

/** Exact fractions in lowest terms. `capacity` and the limit on digits bound the top and the bottom, each by itself. */
export const rationalMode: Mode = {
  *admit(m, _rule, literal) {
    const x = yield* normalise(m, load(m, literal));
    check(m, x);
    return x;
  },
  checkCost: (m, _rule, operator, a, b) => checkCost(m, operator, a, b),
  operate(m, _rule, operator, a, b) {
    if (operator !== 'divide' && !a.denominator && !b.denominator) return exactly(m, operator, a, b);
    return operator === 'multiply' || operator === 'divide'
      ? call('multiply-fractions', multiplyFractions(m.unbounded, a, b, operator === 'divide'))
      : call('add-fractions', addFractions(m.unbounded, operator, a, b));
  },
  normalise: (m, _rule, x) => normalise(m, x),
  check,
  print: (m, _rule, x) => printDecimal(m, x) + (x.denominator ? `/${printWhole(m, x.denominator)}` : ''),
};

function normalise(m: Machine, x: Decimal): Routine<Decimal> {
  if (x.scale === 0) return just(x);
  checkWrittenSize(m, x);
  return call('to-fraction', toFraction(m, x));
}

function check(m: Machine, { digits, denominator = digits }: Decimal): void {
  checkDigitCount(Math.max(decimalLength(m, digits), decimalLength(m, denominator)));
  checkCapacity(Math.max(digits.length, denominator.length), m.capacity);
}

/** A result is refused if it is too long however much cancels, or if finding what cancels is too much work. */
function checkCost(m: Machine, operator: Operator, a: Decimal, b: Decimal): void {
  if (isZero(a.digits) || isZero(b.digits)) return;
  const length = (digits?: Digits): number => (digits ? decimalLength(m, digits) : 0);
  const [topA, underA] = [length(a.digits), length(a.denominator)];
  const lengths = [length(b.digits), length(b.denominator)];
  const [topB, underB] = operator === 'divide' || operator === 'div' ? lengths.reverse() : lengths;
  if (operator === 'multiply' || operator === 'divide') {
    const cancels = Math.min(topA, underB) + Math.min(topB, underA);
    checkDigitCount(Math.max(topA + topB, underA + underB) - 1 - cancels);
    checkEuclidCost(m, Math.min(topA + topB, underA + underB) / m.width);
  } else if (operator === 'div') {
    checkDigitCount(topA + topB - underA - underB - 2);
  } else if (operator === 'add' || operator === 'subtract') {
    const [left, right] = [topA + underB, topB + underA];
    // Terms of nearly one length may cancel each other, and then nothing is known of the top.
    if (Math.abs(left - right) > 2) checkDigitCount(Math.max(left, right) - 2 - 2 * Math.min(underA, underB));
  }
}
