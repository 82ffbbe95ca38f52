import type { Figure } from '../../digits/figure.ts';
import type { Machine } from '../../routines/machine.ts';
import { call, finish, type Routine, type Step } from '../../routines/routine.ts';
import { magnitude, type Decimal } from '../decimal.ts';
import { modeOf } from '../modes/index.ts';
import { normalise } from '../normalise.ts';
import type { Rule } from '../rule.ts';
import { digitsKept, firstGuardDigits } from '../functions/estimates.ts';
import { exact, scientific } from '../functions/arithmetic.ts';

/** `ends` holds the two ends of the interval, and `rounded` what each rounds to. */
export type SettleStep = Step<
  'bounds',
  { value: Figure; guard: number; alike: boolean; ends: Figure[]; rounded: Figure[] }
>;

/** Works a number out, so that it is off by less than one unit of its significant digit number `digits`. */
export type Approximation = (digits: number) => Routine<Decimal>;

/**
 * Rounds correctly a number whose digits never end, or go on far past the precision.
 *
 * An approximation with a few guard digits traps the true value in a tiny interval. If both ends round
 * alike, so does all between them. If not, as with 0.4999… against 0.5000…, the work is done again with
 * more guard digits. The exact cases were settled first, so the true value is on no boundary, and this ends.
 */
export function* settle(
  m: Machine,
  rule: Rule,
  size: number,
  approximate: Approximation,
): Routine<Decimal, SettleStep> {
  const kept = digitsKept(rule, size);
  for (let guard = firstGuardDigits(m); ; guard = Math.min(8 * guard, kept + 2 * guard)) {
    const value = yield* approximate(kept + guard);
    const ends = around(m.scratch, value, kept + guard);
    const rounded = ends.map((end) => finish(normalise(m.scratch, rule, end, false)));
    const [low, high] = rounded.map((end) => modeOf(rule).print(m.scratch, rule, end));
    const alike = low === high;
    if (m.watched) yield { kind: 'bounds', value, guard, alike, ends, rounded };
    if (alike) return { ...(yield* normalise(m, rule, value, false)), rounded: true };
  }
}

function around(m: Machine, value: Decimal, digits: number): Decimal[] {
  const error = scientific(m, 1, magnitude(m, value) - digits);
  return [finish(exact(m).subtract(value, error)), finish(exact(m).add(value, error))];
}

export function settled(m: Machine, rule: Rule, size: number, approximate: Approximation): Routine<Decimal> {
  return call('settle', settle(m, rule, size, approximate));
}
