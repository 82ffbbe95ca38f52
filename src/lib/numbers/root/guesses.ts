import { shiftUp } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import { finish } from '../../routines/routine.ts';
import { whole, type Decimal } from '../decimal.ts';
import { sizeOf } from '../functions/estimates.ts';
import { exact, inFull, scientific } from '../functions/arithmetic.ts';

/** How Newton's method starts, and how far each of its rounds goes. They bear on its speed, never on its answer. */

/** A round doubles the digits that are right, less this many. */
function lossOf(m: Machine, n: number): number {
  return Math.ceil(Math.log10(n - 1)) + (m.watched ? 1 : 3);
}

/** Two digits for a square root that is watched, as a person might guess. */
function firstDigits(m: Machine, n: number): number {
  return m.watched ? lossOf(m, n) + 1 : 10;
}

/** The places that each round works to. A base that is no power of ten has no places. */
export function stagesOf(m: Machine, a: Decimal, n: number, places: number): number[] {
  const before = Math.floor(sizeOf(m, a) / n) + 1;
  const least = Math.max(firstDigits(m, n), lossOf(m, n) + 1);
  const stages = [places];
  for (let digits = before + places; ;) {
    digits = Math.ceil((digits + lossOf(m, n)) / 2);
    if (digits <= least || digits < before || digits - before >= stages[0]) return stages;
    stages.unshift(digits - before);
  }
}

/** The root's leading digits, judged from the size of a and rounded up. */
export function firstGuess(m: Machine, a: Decimal, n: number, places: number): Decimal {
  const size = sizeOf(m, a) / n;
  const unit = m.width ? 1 : Math.log10(m.base);
  const shift = Math.max(Math.floor((size + 1 - firstDigits(m, n)) / unit), -places);
  const leading = Math.ceil(10 ** (size - shift * unit) * (1 - 1e-14));
  if (m.width) return inFull(m, scientific(m, leading, shift));
  const guess = whole(m.unbounded, leading);
  shiftUp(guess.digits, shift);
  return guess;
}

/** The new error is about the square of the last move, and the cut adds a unit of the last place. */
export function surePlaces(m: Machine, old: Decimal, guess: Decimal, n: number, places: number): number {
  const move = sizeOf(m, finish(exact(m.scratch).subtract(guess, old)));
  const error = 2 * Math.max(move, -places) + Math.log10(2 * n) - sizeOf(m, guess);
  return Math.min(Math.floor(-error), places);
}
