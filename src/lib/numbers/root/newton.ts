import type { Figure } from '../../digits/figure.ts';
import type { Machine } from '../../routines/machine.ts';
import type { Routine, Step } from '../../routines/routine.ts';
import type { Decimal } from '../decimal.ts';
import { firstGuess, surePlaces, stagesOf } from './guesses.ts';
import { raise } from '../power/raise.ts';
import { exact, inDigits, orderOf, toPlaces } from '../functions/arithmetic.ts';

/** The root is within 10^−`sure` of the guess. `order` compares the guess's n-th power with a. */
export type RootNewtonStep =
  | Step<'start', { a: Figure; n: number; guess: Figure }>
  | Step<'partner', { n: number; guess: Figure; partner: Figure }>
  | Step<'guess', { i: number; n: number; guess: Figure; sure: number; partner: null }>
  | Step<'test', { n: number; guess: Figure }>
  | Step<'check', { a: Figure; n: number; guess: Figure; order: number; last: boolean }>;

/**
 * The n-th root of a, cut after `places` places, by Newton's method. It is marked `rounded` unless exact.
 *
 * If a guess at √a is too large, a ÷ guess is too small, and their average is far closer than either. Each
 * round doubles the digits that are right, so each works to twice the digits of the one before, and the
 * last costs as much as all the others together.
 *
 * The average is never below the root. So once the power of a cut guess is not above a, that is the answer.
 */
export function* rootByNewton(
  m: Machine,
  a: Decimal,
  n: number,
  places: number,
): Routine<Decimal, RootNewtonStep> {
  const stages = stagesOf(m, a, n, places);
  const exactly = exact(m.unbounded);
  let guess = firstGuess(m, a, n, places);
  for (let i = 1; ; i++) {
    m.progress(2 ** (i - 1), 2 ** Math.max(stages.length, i));
    if (m.watched && i === 1) yield { kind: 'start', line: 'guess', a, n, guess };
    const stage = stages[i - 1] ?? places;
    const work = toPlaces(m, stage);
    const old = guess;
    work.scope = exactly.scope = () => ({ n, i, old, guess, a });
    const partner = yield* work.divide(toPlaces(m, n * stage).cut(a), yield* raise(exactly, old, n - 1));
    if (inDigits(m)) yield { kind: 'partner', line: 'guess', n, guess, partner };
    guess = yield* work.divide(
      yield* work.add(n === 2 ? old : yield* exactly.multiply(old, n - 1), partner),
      n,
    );
    if (m.watched)
      yield { kind: 'guess', i, n, guess, sure: surePlaces(m, old, guess, n, stage), partner: null };
    const last = stage === places;
    if (last || orderOf(m, guess, old) === 0) {
      if (m.watched) yield { kind: 'test', line: 'check', n, guess };
      const order = orderOf(m, yield* raise(exactly, guess, n), a);
      if (m.watched) yield { kind: 'check', a, n, guess, order, last };
      if (order === 0 || (last && order < 0)) return { ...guess, rounded: order < 0 };
    }
  }
}
