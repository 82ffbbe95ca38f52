import type { Figure } from '../../digits/figure.ts';
import { isZero } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import { finish, type Routine, type Step } from '../../routines/routine.ts';
import { decimal, whole, type Decimal } from '../decimal.ts';
import { appended, Groups, trialDigit } from './groups.ts';
import { powerOf } from '../power/raise.ts';
import { exact, orderOf } from '../functions/arithmetic.ts';

type Trial = Record<'result' | 'slope' | 'rest' | 'taken', Figure>;

/** `i` counts groups from the one that holds the units. Until it is done, `result` is the root so far, as a whole number. */
export type RootDigitsStep =
  | Step<'group', { a: Figure; n: number; top: number; last: number }>
  | Step<'bring-down', { i: number; n: number; result: Figure; rest: Figure; taken: null; slope: null }>
  | Step<'estimate', { i: number; n: number; d: number; result: Figure; slope: Figure; rest: Figure }>
  | Step<'try', { i: number; n: number; d: number; over: boolean } & Trial>
  | Step<
      'subtract',
      { i: number; n: number; d: number; original: Figure; rest: Figure; taken: Figure; result: Figure }
    >
  | Step<'done', { result: Figure; slope: null; taken: null }>;

/**
 * The n-th root of a, one digit at a time, cut after `places` places. It is marked `rounded` unless exact.
 *
 * A square has two digits for each digit of its root, so they come down in pairs. If the root so far is r,
 * a new digit d makes it 10r + d, whose square is larger than that of 10r by (20r + d) × d. The digit is the
 * largest d for which that fits in what is left, and dividing by 20r comes close to it.
 *
 * For a higher n the groups have n digits, and the power grows by (10r + d)^n − (10r)^n.
 */
export function* rootByDigits(
  m: Machine,
  a: Decimal,
  n: number,
  places: number,
): Routine<Decimal, RootDigitsStep> {
  const work = exact(m.scratch);
  const groups = new Groups(m, a, n, places);
  let root = whole(m, 0);
  let rest = root;
  if (m.watched) yield { kind: 'group', a, n, top: groups.top, last: groups.last };
  for (let i = groups.top; ; i--) {
    m.progress(groups.top - i, groups.top - groups.last);
    rest = appended(m, rest, groups.at(i));
    if (m.watched && i < groups.top)
      yield { kind: 'bring-down', i, n, result: root, rest, taken: null, slope: null };
    const shifted = appended(m, root, [0]);
    const slope = finish(work.multiply(powerOf(m, shifted, n - 1), n));
    let d = trialDigit(m, rest, slope, shifted, n);
    if (m.watched) yield { kind: 'estimate', i, n, d, result: root, slope, rest };
    let taken = growth(m, shifted, slope, d, n);
    while (orderOf(m, taken, rest) > 0) {
      if (m.watched)
        yield { kind: 'try', line: 'over', i, n, d, over: true, result: root, slope, rest, taken };
      taken = growth(m, shifted, slope, --d, n);
    }
    if (m.watched && d) yield { kind: 'try', i, n, d, over: false, result: root, slope, rest, taken };
    root = appended(m, root, [d]);
    const original = rest;
    rest = finish(work.subtract(rest, taken));
    if (m.watched) yield { kind: 'subtract', i, n, d, original, rest, taken, result: root };
    const ends = isZero(rest.digits) && groups.endAt(i);
    if (i === groups.last || (ends && i <= 0)) {
      const result = { ...decimal(false, root.digits, 0 - i), rounded: !ends };
      if (m.watched) yield { kind: 'done', result, slope: null, taken: null };
      return result;
    }
  }
}

/** How much the n-th power grows when d is added to the shifted root. */
function growth(m: Machine, shifted: Decimal, slope: Decimal, d: number, n: number): Decimal {
  const work = exact(m.scratch);
  if (n === 2) return finish(work.multiply(finish(work.add(slope, d)), d));
  return finish(work.subtract(powerOf(m, finish(work.add(shifted, d)), n), powerOf(m, shifted, n)));
}
