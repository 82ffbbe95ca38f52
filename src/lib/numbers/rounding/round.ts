import { Fault } from '../../common/fault.ts';
import type { Figure } from '../../digits/figure.ts';
import { isZero } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import { call, finish, type Routine, type Step } from '../../routines/routine.ts';
import { decimal, isWhole, placesOf, whole, type Decimal } from '../decimal.ts';
import { normalise } from '../normalise.ts';
import { operate } from '../operate.ts';
import { roundDecimal } from './round-decimal.ts';
import { roundsAway, type Tail } from './rules.ts';
import type { Rule } from '../rule.ts';
import { checkDigitCount } from '../size.ts';
import { countOf, sizeOf } from '../functions/estimates.ts';
import { isOdd } from '../functions/exact-cases.ts';
import { keeping, known } from '../functions/extremes.ts';
import { powerOf } from '../power/raise.ts';
import { exact, orderOf, Arithmetic } from '../functions/arithmetic.ts';

/** `percent` is about how much of one more unit is left over. */
export type RoundStep =
  | Step<'count', { a: Figure; places: number }>
  | Step<'round', { count: Figure; kept: Figure; tail: Tail; up: boolean; percent: number }>;

/** Past every limit, and still exact in a double. */
const FARTHEST_PLACE = 1e12;

/**
 * Rounds x to `places` places, or for a negative count to tens, hundreds and so on.
 *
 * A decimal has those places among its digits. A fraction, or a number in base 2, does not: there a division
 * counts the whole units of the last place kept, and its remainder says whether to take one more.
 */
export function* round(m: Machine, rule: Rule, x: Decimal, count: Decimal): Routine<Decimal, RoundStep> {
  if (!isWhole(m, count)) throw new Fault('domain', 'error.round-places');
  const places = (count.negative ? -1 : 1) * Math.min(countOf(m, count), FARTHEST_PLACE);
  if (isZero(x.digits) || (!x.denominator && places >= placesOf(m, x)))
    return yield* known(m, keeping(m, rule, x), 'nothing-to-cut', x);
  if (x.denominator || !m.width) return yield* roundByDividing(m, rule, x, places);
  const cut = yield* call('round-decimal', roundDecimal(m, x, places, rule.rounding));
  return finish(normalise(m.unwatched, keeping(m, rule, cut), cut));
}

function* roundByDividing(m: Machine, rule: Rule, x: Decimal, places: number): Routine<Decimal, RoundStep> {
  const work = exact(m.scratch);
  // Any unit far larger than x goes into it no times, and leaves less than half of itself.
  const reach = Math.max(places, -Math.ceil(sizeOf(m, x)) - 2);
  const ten = (exponent: number): Decimal => {
    checkDigitCount(exponent);
    return powerOf(m, 10, Math.max(exponent, 0));
  };
  const top = finish(work.multiply(decimal(false, x.digits), ten(reach)));
  const bottom = finish(work.multiply(x.denominator ? decimal(false, x.denominator) : 1, ten(-reach)));
  if (m.watched) yield { kind: 'count', a: x, places: reach };
  const count = yield* operate(m.unbounded, work.rule, 'div', top, bottom);
  const rest = finish(work.subtract(top, finish(work.multiply(count, bottom))));
  const half = orderOf(m, finish(work.add(rest, rest)), bottom);
  const tail = isZero(rest.digits) ? 'nothing' : (['below-half', 'half', 'above-half'] as const)[half + 1];
  const up = roundsAway(rule.rounding, tail, x.negative, isOdd(m, count));
  const kept = decimal(x.negative, finish(work.add(count, Number(up))).digits);
  const percent = tail === 'nothing' ? 0 : Math.round(100 * 10 ** (sizeOf(m, rest) - sizeOf(m, bottom)));
  if (m.watched) yield { kind: 'round', count, kept, tail, up, percent };
  const inMode = new Arithmetic(m.unbounded, rule);
  if (isZero(kept.digits)) return { ...whole(m, 0), rounded: true };
  const result =
    places === 0 ? kept : yield* inMode[places > 0 ? 'divide' : 'multiply'](kept, ten(Math.abs(places)));
  return { ...result, rounded: tail !== 'nothing' };
}
