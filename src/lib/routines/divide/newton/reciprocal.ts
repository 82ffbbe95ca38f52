import type { Digits, Numeral } from '../../../digits/digits.ts';
import type { Figure } from '../../../digits/figure.ts';
import { divideLong } from '../long.ts';
import type { Machine } from '../../machine.ts';
import { finish, type Routine, type Step } from '../../routine.ts';
import { scaled, type Scaled, type Scratch, type CutProduct } from './scaled.ts';

/** `good` is how many leading digits of x can be relied on, and `wanted` is how many will be in the end. */
export type ReciprocalStep =
  | Step<'guess', { b: Numeral; x: Figure; good: number; wanted: number }>
  | Step<'check', { product: Figure; working: CutProduct }>
  | Step<'improve', { x: Figure; good: number; product: Figure; working: CutProduct }>;

/**
 * Finds x = 1 ÷ b by Newton's method, to `wanted` digits and a few guard digits.
 *
 * If b × x is 1 − e, then b × x × (2 − b × x) is 1 − e². So each round squares the error, and doubles the
 * digits that can be relied on: for b = 7, the guess 0.14 gives 0.98, and 0.14 × 1.02 is 0.1428.
 *
 * A round works with no more digits than it can get right, so all the rounds together cost about twice the
 * last. Cutting its numbers short keeps the error within 3 units of the last guard digit.
 */
export function* reciprocal(
  m: Machine,
  s: Scratch,
  b: Digits,
  wanted: number,
  good = wanted,
): Routine<Scaled, ReciprocalStep> {
  const digits = good + guardDigits(m.base);
  const top = s.leading(b, digits + 1);
  const places = b.length - 1 + digits;
  if (good === 1) {
    const x = firstGuess(s, top, places);
    if (m.watched) yield { kind: 'guess', b, x, good, wanted };
    return x;
  }
  const rough = yield* reciprocal(m, s, b, wanted, Math.ceil(good / 2));
  const product = s.cut(s.times(top, rough), digits);
  if (m.watched) yield { kind: 'check', product, working: [top, rough, product] };
  const factor = s.twoMinus(product);
  const x = s.cut(s.times(rough, factor), places);
  if (m.watched) yield { kind: 'improve', x, good, product, working: [rough, factor, x] };
  return x;
}

/** Enough that an error of 3 units, once squared, is no more than one unit of the next round's last digit. */
function guardDigits(base: number): number {
  return base >= 9 ? 2 : base >= 3 ? 3 : 5;
}

/** Only a few digits of b take part, so this small division costs the same however long b is. */
function firstGuess(s: Scratch, top: Scaled, places: number): Scaled {
  const one = s.round(1, places + top.scale);
  return scaled(finish(divideLong(s.m, one, top.digits, 0)).quotient, places);
}
