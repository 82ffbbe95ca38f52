import { Digits, type Numeral } from '../../digits/digits.ts';
import { Machine } from '../machine.ts';
import type { Routine, Step } from '../routine.ts';

export type AddStackedStep =
  | Step<'start', { rows: Numeral[]; sum: Numeral; carry: number }>
  | Step<'column' | 'carry', { i: number; t: number; carry: number }>;

/**
 * Adds several numbers at once, column by column from the units.
 *
 * Three digits and a carry come to at most 9 + 9 + 9 + 2, so here a carry can be more than 1. It is always
 * less than the number of rows.
 */
export function* addStacked(m: Machine, rows: Digits[]): Routine<Digits, AddStackedStep> {
  const sum = m.create();
  const cursors = rows.map((row) => row.low());
  let carry = 0;
  yield { kind: 'start', rows, sum, carry };
  for (let i = 0; carry > 0 || cursors.some((p) => p.onDigit); i++) {
    let t = carry;
    for (const p of cursors) {
      t += p.read();
      p.up();
    }
    sum.growHigh(t % m.base);
    if (m.watched) yield { kind: 'column', i, t, carry };
    carry = Math.floor(t / m.base);
    if (m.watched && carry) yield { kind: 'carry', i, t, carry };
  }
  return sum;
}
