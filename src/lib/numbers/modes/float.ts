import { Fault } from '../../common/fault.ts';
import { LIMITS } from '../../common/limits.ts';
import { isZero } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import { call, type Routine } from '../../routines/routine.ts';
import { magnitude, whole, type Decimal } from '../decimal.ts';
import { addFloats } from '../float/add-floats.ts';
import { compareFloats } from '../float/compare-floats.ts';
import { divideFloatsWhole } from '../float/divide-floats-whole.ts';
import { multiplyFloats } from '../float/multiply-floats.ts';
import { normaliseFloat } from '../float/normalise-float.ts';
import { timesTenTo } from '../powers-of-ten.ts';
import type { Operator, Rule } from '../rule.ts';
import { load, printWhole } from '../text.ts';
import type { Mode } from './mode.ts';

/** A point farther than this from the first digit is not shown sliding there. */
const LONGEST_SLIDE = 16;

/** Every number has `precision` significant digits, and an exponent. */
export const floatMode: Mode = {
  *admit(m, rule, literal) {
    const typed = load(m, literal);
    if (!isZero(typed.digits)) checkExponent(exponentOf(m, typed), 1);
    const x = yield* normalise(m, rule, typed);
    check(m, x);
    return x;
  },
  checkCost(m, _rule, operator, a, b) {
    if (isZero(a.digits) || isZero(b.digits)) return;
    const [ea, eb] = [exponentOf(m, a), exponentOf(m, b)];
    if (operator === 'multiply') checkExponent(ea + eb, 2);
    if (operator === 'divide' || (operator === 'div' && ea > eb)) checkExponent(ea - eb, 2);
  },
  operate,
  normalise,
  check,
  print(m, { precision }, x) {
    const digits = printWhole(m, x.digits).padEnd(precision, '0');
    const exponent = isZero(x.digits) ? 0 : exponentOf(m, x);
    const places = precision > 1 ? `.${digits.slice(1, precision)}` : '';
    return `${x.negative ? '-' : ''}${digits[0]}${places}e${exponent < 0 ? '' : '+'}${exponent}`;
  },
};

function* operate(m: Machine, rule: Rule, operator: Operator, a: Decimal, b: Decimal): Routine<Decimal> {
  switch (operator) {
    case 'add':
    case 'subtract':
      return yield* call('add-floats', addFloats(m, rule, a, b, operator === 'subtract'));
    case 'multiply':
    case 'divide':
      return yield* call('multiply-floats', multiplyFloats(m, rule, a, b, operator === 'divide'));
    case 'div':
    case 'mod':
      return yield* call('divide-floats-whole', divideFloatsWhole(m, rule, a, b, operator));
    case 'compare':
      return whole(m, yield* call('compare-floats', compareFloats(m, rule.precision, a, b)));
  }
}

function normalise(m: Machine, rule: Rule, x: Decimal, sticky = false): Routine<Decimal> {
  const size = magnitude(m, x);
  const exponent = Math.abs(size) > LONGEST_SLIDE ? size : 0;
  return call('normalise-float', normaliseFloat(m, rule, timesTenTo(m, x, -exponent), exponent, sticky));
}

function check(m: Machine, x: Decimal): void {
  if (!isZero(x.digits)) checkExponent(exponentOf(m, x));
}

/** The exponent as a value prints it, with one digit before the point. */
function exponentOf(m: Machine, x: Decimal): number {
  return magnitude(m, x) - 1;
}

/** Refuses an exponent that is past the limit, even if it is an estimate that is out by `doubt`. */
export function checkExponent(exponent: number, doubt = 0): void {
  if (Math.abs(exponent) - doubt <= LIMITS.floatExponent) return;
  const key = exponent > 0 ? 'error.float-too-large' : 'error.float-too-small';
  throw new Fault('limit', key, { limit: LIMITS.floatExponent });
}
