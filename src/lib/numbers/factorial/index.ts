import { Fault } from '../../common/fault.ts';
import { LIMITS } from '../../common/limits.ts';
import { isZero } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import { call, finish, type Routine } from '../../routines/routine.ts';
import { decimal, isWhole, placesOf, whole, type Decimal } from '../decimal.ts';
import { normalise } from '../normalise.ts';
import type { Rule } from '../rule.ts';
import { checkDigitCount } from '../size.ts';
import {
  countOf,
  digitsKept,
  checkMultiplicationCount,
  checkEstimatedSize,
  checkEstimatedWork,
  sizeOf,
} from '../functions/estimates.ts';
import { keeping, known } from '../functions/extremes.ts';
import { factorial } from './factorial.ts';
import { falling } from './falling.ts';
import { factorialInHalves, fallingInHalves, mayRegroup } from './regrouped.ts';
import { powerOf } from '../power/raise.ts';
import { settled } from '../series/settle.ts';
import { exact, inFull, toDigits, Arithmetic } from '../functions/arithmetic.ts';

/** n! and falling(x): what they accept, what they would cost, and the arithmetic that they run in. */

/** With this many spare digits a short run of factors needs no cut, which saves more time than they cost. */
const ROOM_FOR_A_RUN = 400;

export function* factorialOf(m: Machine, rule: Rule, x: Decimal): Routine<Decimal> {
  if (!isWhole(m, x))
    throw new Fault('domain', x.negative ? 'error.factorial-negative' : 'error.factorial-whole');
  if (x.negative) throw new Fault('domain', 'error.factorial-negative');
  const n = countOf(m, x);
  if (n < 2) return yield* known(m, rule, n ? 'one-factor' : 'empty-product', 1);
  checkMultiplicationCount(n - 1);
  const size = sizeOfRun(n, n);
  checkEstimatedSize(rule, size, rule.mode === 'fixed' ? rule.precision : 0);
  if (size > LIMITS.digits || (rule.mode === 'float' && !m.watched && size > 100 * (rule.precision + 100))) {
    // Too long to hold in full. It is far longer than the precision too, so it lies on no boundary.
    return yield* settled(m, rule, size, (digits) => {
      checkEstimatedWork(
        m,
        mayRegroup(m) || m.watched ? (3 * size) / digits : n,
        digits,
        mayRegroup(m) ? digits : 1,
      );
      const spare = mayRegroup(m) ? ROOM_FOR_A_RUN : Math.ceil(Math.log10(20 * n));
      return multiplyUpTo(toDigits(m, digits + spare), n);
    });
  }
  checkProductCost(m, n, size);
  const product = yield* multiplyUpTo(exact(rule.mode === 'float' ? m.unbounded : m), n);
  return yield* normalise(m, rule, product);
}

export function* fallingOf(m: Machine, rule: Rule, x: Decimal): Routine<Decimal> {
  if (x.negative || isZero(x.digits)) throw new Fault('domain', 'error.falling-domain');
  const unit = x.denominator ? decimal(false, x.denominator) : whole(m.unbounded, 1);
  const top = decimal(false, x.digits, x.scale);
  const scratch = exact(m.scratch);
  const roughly = 10 ** (sizeOf(m, top) - sizeOf(m, unit));
  checkMultiplicationCount(roughly - 2);
  const count = roughly < 0.5 ? 1 : countOf(m, finish(scratch.divide(top, unit))) + Number(!isWhole(m, x));
  checkMultiplicationCount(count - 1);
  if (count === 1) return yield* known(m, keeping(m, rule, x), 'one-factor', x);
  checkFallingCost(
    m,
    rule,
    sizeOfRun(roughly, count - 1),
    count,
    x.denominator ? sizeOf(m, unit) : placesOf(m, x),
  );
  const start = inFull(m, top);
  const topOf = (i: number): Decimal =>
    finish(scratch.subtract(start, x.denominator ? finish(scratch.multiply(unit, i)) : i));
  if (!x.denominator || m.watched) {
    const factor = (i: number): Decimal => ({ ...topOf(i), denominator: x.denominator });
    return yield* multiplyFactors(new Arithmetic(m, rule), factor, count);
  }
  // No factor's top shares anything with the bottom that they all have, so nothing will cancel.
  const tops = yield* multiplyFactors(exact(m), topOf, count);
  return { ...tops, denominator: powerOf(m, unit, count).digits };
}

function multiplyUpTo(work: Arithmetic, n: number): Routine<Decimal> {
  return mayRegroup(work.m) ? factorialInHalves(work, n) : call('factorial', factorial(work, n));
}

/** Where nothing rounds, the order of the products cannot matter. */
function multiplyFactors(work: Arithmetic, factor: (i: number) => Decimal, count: number): Routine<Decimal> {
  const rounds = work.rule.mode === 'fixed' || work.rule.mode === 'float';
  if (mayRegroup(work.m) && !rounds) return fallingInHalves(work, factor, count);
  return call('falling', falling(work, factor, count));
}

/** log₁₀ of x(x − 1)(x − 2)…, with `count` factors. */
function sizeOfRun(x: number, count: number): number {
  let size = 0;
  for (let i = 0; i < count; i++) size += Math.log10(x - i);
  return size;
}

/** `size` leaves out the last factor, which is at most 1. Each factor has `places` more digits after the point, or below the bar. */
function checkFallingCost(m: Machine, rule: Rule, size: number, count: number, places: number): void {
  const rounds = rule.mode === 'fixed' || rule.mode === 'float';
  if (rule.mode !== 'float') checkDigitCount(size - places + (rounds ? rule.precision : count * places));
  if (rounds) checkEstimatedWork(m, count, digitsKept(rule, size / 2), places + Math.log10(count));
  else checkProductCost(m, count, size + count * places);
}

function checkProductCost(m: Machine, count: number, length: number): void {
  if (m.watched || mayRegroup(m)) checkEstimatedWork(m, 2, length / 2);
  else checkEstimatedWork(m, count, length / 2, length / count);
}
