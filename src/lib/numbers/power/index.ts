import { Fault } from '../../common/fault.ts';
import { LIMITS } from '../../common/limits.ts';
import type { Figure } from '../../digits/figure.ts';
import { isZero } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import { call, just, type Routine, type Step } from '../../routines/routine.ts';
import { decimal, isWhole, placesOf, type Decimal } from '../decimal.ts';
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
import { asFraction, exactRoot, isOdd, isOne, significantSize } from '../functions/exact-cases.ts';
import { extreme, growthOf, keeping, known, sizeFrom } from '../functions/extremes.ts';
import { viaLogarithm } from './logarithm.ts';
import { powerByRepeating } from './repeated.ts';
import { powerBySquaring } from './squaring.ts';
import { isLowRoot, powerByRoot } from './low-root.ts';
import { settled } from '../series/settle.ts';
import { exact, toDigits, Arithmetic } from '../functions/arithmetic.ts';

export type PowerStep =
  | Step<'reciprocal', { a: Figure; n: number }>
  | Step<'fraction', { a: Figure; n: number; flip: boolean }>
  | Step<'exact-root', { a: Figure; root: Figure; p: number; q: number }>;

/**
 * x to the power y.
 *
 * A whole exponent counts factors, and a negative one counts divisions. Any other is a fraction p/q, which
 * asks for the q-th root to the power p. If that root is not exact, the digits never end, and come from
 * the logarithm.
 */
export function* power(m: Machine, rule: Rule, x: Decimal, y: Decimal): Routine<Decimal, PowerStep> {
  checkDomain(m, rule, x, y);
  if (isZero(y.digits)) return yield* known(m, rule, 'zero-exponent', 1);
  if (isZero(x.digits)) return yield* known(m, rule, 'zero', 0);
  if (isOne(m, x))
    return yield* known(m, rule, x.negative ? 'minus-one' : 'one', x.negative && isOdd(m, y) ? -1 : 1);
  if (!isWhole(m, y)) return yield* fractionalPower(m, rule, x, y);
  const n = (y.negative ? -1 : 1) * countOf(m, y);
  if (n === 1) return yield* known(m, keeping(m, rule, x), 'first-power', x);
  if (m.options.power === 'repeated') checkMultiplicationCount(Math.abs(n));
  if (rule.mode === 'rational') return yield* powerOfFraction(m, x, n);
  if (rule.mode === 'integer' || (rule.mode === 'decimal' && n > 0)) return yield* exactPower(m, x, n);
  if (m.options.power === 'repeated' && rule.mode !== 'decimal')
    return yield* roundingEachTime(m, rule, x, y, n);
  return yield* roundedPower(m, rule, x, y, n);
}

function checkDomain(m: Machine, { mode }: Rule, x: Decimal, y: Decimal): void {
  if (y.negative && isZero(x.digits)) throw new Fault('division-by-zero', 'error.zero-to-negative');
  if (y.negative && mode === 'integer') throw new Fault('domain', 'error.negative-exponent');
  if (isWhole(m, y)) return;
  if (mode === 'rational') throw new Fault('domain', 'error.fractional-exponent');
  if (x.negative) throw new Fault('domain', 'error.negative-base');
}

function multiplyOut(work: Arithmetic, x: Decimal, n: number): Routine<Decimal> {
  if (n === 1) return just(x);
  if (work.m.options.power !== 'repeated' || n > LIMITS.multiplications) {
    return call('power-squaring', powerBySquaring(work, x, n));
  }
  const length = significantSize(work.m, x) + 1;
  const longest = work.rule.mode === 'float' ? work.rule.precision : Infinity;
  checkEstimatedWork(work.m, n, Math.min((n * length) / 2, longest), Math.min(length, longest));
  return call('power-repeated', powerByRepeating(work, x, n));
}

function exactPower(m: Machine, x: Decimal, n: number): Routine<Decimal> {
  if (isOne(m, x)) return just(x);
  const size = sizeOf(m, x);
  const places = placesOf(m, x);
  checkDigitCount((size > 0 ? Math.floor(n * size - 1e-7) : 0) + 1 + (places && n * places));
  return multiplyOut(exact(m), x, n);
}

/** Top and bottom share no factor, and nor do their powers, so there is nothing to cancel. */
function* powerOfFraction(m: Machine, x: Decimal, n: number): Routine<Decimal, PowerStep> {
  const parts = [x.digits, x.denominator ?? m.create([1])].map((digits) => decimal(false, digits));
  if (n < 0) parts.reverse();
  if (m.watched && (x.denominator || n < 0)) yield { kind: 'fraction', a: x, n: Math.abs(n), flip: n < 0 };
  checkDigitCount(Math.abs(n) * Math.max(...parts.map((part) => sizeOf(m, part))));
  const top = yield* exactPower(m, parts[0], Math.abs(n));
  const bottom = yield* exactPower(m, parts[1], Math.abs(n));
  const result = decimal(x.negative && n % 2 !== 0, top.digits);
  return isOne(m, bottom) ? result : { ...result, denominator: bottom.digits };
}

/** The one method that changes a value: it is there to show how the error grows. */
function roundingEachTime(m: Machine, rule: Rule, x: Decimal, y: Decimal, n: number): Routine<Decimal> {
  const size = sizeFrom(growthOf(m, x, y));
  checkEstimatedSize(rule, size);
  checkEstimatedWork(m, Math.abs(n), digitsKept(rule, Math.max(size / 2, 0)), significantSize(m, x));
  return call('power-repeated', powerByRepeating(new Arithmetic(m, rule), x, n));
}

/** A power that is short enough to be exact is found in full. A longer one is cut at each product. */
function* roundedPower(
  m: Machine,
  rule: Rule,
  x: Decimal,
  y: Decimal,
  n: number,
): Routine<Decimal, PowerStep> {
  const growth = growthOf(m, x, y);
  const answer = extreme(m, rule, growth);
  if (answer) return yield* answer;
  if (!Number.isSafeInteger(n)) return yield* viaLogarithm(m, rule, x, y, 'multiply');
  const count = Math.abs(n);
  if (m.watched && n < 0) yield { kind: 'reciprocal', a: x, n: count };
  const size = sizeFrom(growth);
  const length = Math.ceil(count * significantSize(m, x)) + 2;
  // 1 ÷ 5^k ends after less than half as many digits as 5^k has.
  if (length <= (n < 0 ? 3 : 1) * digitsKept(rule, size) + 20) {
    const full = yield* multiplyOut(
      Math.abs(size) < 100 ? exact(m.unbounded) : toDigits(m, length),
      x,
      count,
    );
    return yield* n < 0 ? new Arithmetic(m, rule).divide(1, full) : normalise(m, rule, full, false);
  }
  return yield* settled(m, rule, size, function* (digits) {
    // Each of the n factors brings the error of its own cut, and of one product.
    const work = toDigits(m, digits + Math.ceil(Math.log10(30 * count)));
    checkEstimatedWork(m, 2 * Math.log2(2 * count), digits);
    const cut = yield* multiplyOut(work, work.cut(x), count);
    return n < 0 ? yield* work.divide(1, cut) : cut;
  });
}

function* fractionalPower(m: Machine, rule: Rule, x: Decimal, y: Decimal): Routine<Decimal, PowerStep> {
  const answer = extreme(m, rule, growthOf(m, x, y));
  if (answer) return yield* answer;
  const fraction = asFraction(m, y);
  if (!fraction) return yield* viaLogarithm(m, rule, x, y, 'multiply');
  const { p, q } = fraction;
  const n = (p.negative ? -1 : 1) * countOf(m, p);
  if (!m.watched && isLowRoot(n, q)) return yield* powerByRoot(m, rule, x, n, q);
  const root = Number.isSafeInteger(n) && exactRoot(m, x, q);
  if (!root) return yield* viaLogarithm(m, rule, x, y, 'multiply');
  if (m.watched) yield { kind: 'exact-root', a: x, root, p: n, q };
  return yield* roundedPower(m, rule, root, p, n);
}
