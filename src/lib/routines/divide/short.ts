import type { Digits } from '../../digits/digits.ts';
import { split, valueOf } from '../cells.ts';
import type { DivisionStep } from './parts/digit-by-digit.ts';
import { Dividend, type Division } from './dividend.ts';
import { endDivision } from './parts/ending.ts';
import type { Machine } from '../machine.ts';
import type { Routine, Step } from '../routine.ts';

/** `carried` is the remainder that came from the left, and `rest` is the one that this column leaves. */
export type DivideShortStep =
  | DivisionStep<{ rest: number }>
  | Step<'column', { i: number; x: number; k: number; carried: number; q: number; exact: boolean }>
  | Step<'remainder', { i: number; x: number; k: number; carried: number; q: number; rest: number }>;

/**
 * Short division, by a machine integer k. It goes on for up to `zeros` places past the end of a.
 *
 * What one column leaves over is worth ten times as much in the next: in 462 ÷ 3 the hundreds leave 1, which
 * makes 16 tens. That remainder is always below k, so it needs no array, and one pass does everything.
 */
export function* divideShort(
  m: Machine,
  a: Digits,
  b: Digits,
  zeros: number,
): Routine<Division, DivideShortStep> {
  const k = valueOf(b, m.base);
  const source = new Dividend(m, a, zeros);
  let rest = 0;
  if (m.watched) yield { kind: 'start', a, b, quotient: source.quotient };
  for (;;) {
    const x = source.next();
    const carried = rest;
    const { high: q, low } = split(carried, m.base, x, k);
    source.put(q);
    if (m.watched) yield { kind: 'column', i: source.place, x, k, carried, q, exact: low === 0 };
    rest = low;
    if (m.watched && rest) yield { kind: 'remainder', i: source.place, x, k, carried, q, rest };
    if (source.repeats(rest) || !source.hasMore(rest === 0)) break;
  }
  return yield* endDivision(m, source, rest, { rest });
}
