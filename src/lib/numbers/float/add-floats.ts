import type { Figure } from '../../digits/figure.ts';
import { isZero } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import { call, finish, type Routine, type Step } from '../../routines/routine.ts';
import { addDecimals } from '../decimals/add-decimals.ts';
import { magnitude, negate, placesOf, type Decimal } from '../decimal.ts';
import { tenTo, timesTenTo } from '../powers-of-ten.ts';
import { roundDecimal } from '../rounding/round-decimal.ts';
import type { Rule } from '../rule.ts';
import { digitsHeld, unpack, type Pair } from './float.ts';
import { normaliseFloat } from './normalise-float.ts';

/** The register has `size` digits. */
type Register = Pair & { minus: boolean; size: number };
/** The operand with the smaller exponent, a if `first`, moves `shift` places. */
type Sum = Register & { shift: number; first: boolean };

export type AddFloatsStep =
  | Step<'start' | 'zero', Register>
  | Step<'exponents' | 'slide' | 'sticky' | 'far', Sum>
  | Step<'cancel', Sum & { result: Figure; lost: number }>;

/**
 * Adds or subtracts floats, in a register of 2t digits.
 *
 * Mantissas can be added only under the same exponent, so the one with the smaller exponent slides right.
 * Whatever slides out of the register is replaced by a single 1 just past its end, the sticky digit.
 * Rounding only needs to know that something was there, so even 10^999999 + 1 takes 2t + 1 columns.
 */
export function* addFloats(
  m: Machine,
  rule: Rule,
  x: Decimal,
  y: Decimal,
  minus: boolean,
): Routine<Decimal, AddFloatsStep> {
  const t = rule.precision;
  let [a, ea] = unpack(m, x);
  let [b, eb] = unpack(m, y);
  const size = registerSize(digitsHeld(m, t, a, b));
  if (isZero(a.digits) || isZero(b.digits)) {
    yield { kind: 'zero', a, b, ea, eb, t, minus, size };
    const other = isZero(b.digits) ? a : minus ? negate(b) : b;
    return yield* call('normalise-float', normaliseFloat(m, rule, other, ea + eb));
  }
  yield { kind: 'start', a, b, ea, eb, t, minus, size };
  const state = (): Sum => ({ a, b, ea, eb, t, minus, size, shift, first });
  const exponent = Math.max(ea, eb);
  const first = ea < eb;
  const shift = Math.abs(ea - eb);
  yield { kind: 'exponents', ...state() };
  ea = eb = exponent;
  if (shift >= size) {
    if (first) a = stickyDigit(m, a, size);
    else b = stickyDigit(m, b, size);
    yield { kind: 'far', ...state() };
  } else if (shift > 0) {
    if (first) a = timesTenTo(m, a, -shift);
    else b = timesTenTo(m, b, -shift);
    yield { kind: 'slide', ...state() };
    if (placesOf(m, first ? a : b) > size) {
      if (first) a = cutToRegister(m, a, size);
      else b = cutToRegister(m, b, size);
      yield { kind: 'sticky', ...state() };
    }
  }
  const result = yield* call('add-decimals', addDecimals(m.unbounded, a, b, minus));
  const lost = isZero(result.digits) ? 0 : 0 - magnitude(m, result);
  // Past a shift of 1 the numbers are not close: 0.100 − 0.002 loses a digit only by borrowing.
  if (lost > 0 && shift <= 1) yield { kind: 'cancel', ...state(), result, lost };
  return yield* call('normalise-float', normaliseFloat(m, rule, result, exponent));
}

/** A difference may lose its first digit, and rounding then reads digit t + 2. So t = 1 needs 3 digits, not 2. */
function registerSize(t: number): number {
  return Math.max(2 * t, t + 2);
}

function stickyDigit(m: Machine, x: Decimal, size: number): Decimal {
  return { ...tenTo(m, -size - 1), negative: x.negative };
}

function cutToRegister(m: Machine, x: Decimal, size: number): Decimal {
  const kept = finish(roundDecimal(m.scratch, x, size, 'down'));
  return finish(addDecimals(m.scratch, kept, stickyDigit(m, x, size), false));
}
