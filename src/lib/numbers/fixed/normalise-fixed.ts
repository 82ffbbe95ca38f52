import type { Figure } from '../../digits/figure.ts';
import type { Machine } from '../../routines/machine.ts';
import { call, type Routine, type Step } from '../../routines/routine.ts';
import { placesOf, withScale, type Decimal } from '../decimal.ts';
import { roundDecimal } from '../rounding/round-decimal.ts';
import type { Rule } from '../rule.ts';

/** The number has `places` places, and must have p. */
export type NormaliseFixedStep = Step<
  'count' | 'pad' | 'leave' | 'too-long',
  { result: Figure; places: number; p: number; sticky: boolean }
>;

/**
 * Gives a number exactly p places, as fixed point keeps every number.
 *
 * With p = 5 there are three cases: 25.678 is padded to 25.67800, 3.14159 is left alone, and
 * 27.67899678 is rounded and cut to 27.67900. Only the third can change the value.
 */
export function* normaliseFixed(
  m: Machine,
  { precision: p, rounding }: Rule,
  x: Decimal,
  sticky = false,
): Routine<Decimal, NormaliseFixedStep> {
  const scale = Math.ceil(p / m.width);
  const places = sticky ? x.scale * m.width : placesWritten(m, x);
  yield { kind: 'count', result: x, places, p, sticky };
  if (places > p) {
    yield { kind: 'too-long', result: x, places, p, sticky };
    const cut = yield* call('round-decimal', roundDecimal(m, x, p, rounding, sticky));
    return withScale(m, cut, scale);
  }
  if (places < p) {
    const padded = withScale(m, x, scale);
    yield { kind: 'pad', result: padded, places, p, sticky };
    return padded;
  }
  const same = withScale(m, x, scale);
  yield { kind: 'leave', result: same, places, p, sticky };
  return same;
}

/** Zeros that only fill out a wide last cell are not counted. */
function placesWritten(m: Machine, x: Decimal): number {
  return Math.max(placesOf(m, x), (x.scale - 1) * m.width + 1);
}
