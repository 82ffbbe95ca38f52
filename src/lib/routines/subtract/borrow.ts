import type { Digits, Numeral } from '../../digits/digits.ts';
import { trim } from '../cells.ts';
import type { Machine } from '../machine.ts';
import type { Routine, Step } from '../routine.ts';

export type SubtractBorrowStep =
  | Step<'start', { a: Numeral; b: Numeral; difference: Numeral; borrow: number }>
  | Step<'column' | 'borrow', { i: number; x: number; y: number; t: number; borrow: number }>
  | Step<'trim', { zeros: number }>;

/**
 * Subtracts in one pass with a running borrow, where b is at most a.
 *
 * A column that goes below zero takes ten on credit, and the next column pays it back as 1.
 * It never looks ahead for a lender, so it is the mirror image of adding with a carry.
 */
export function* subtractWithBorrow(m: Machine, a: Digits, b: Digits): Routine<Digits, SubtractBorrowStep> {
  const difference = m.create();
  const q = b.low();
  let borrow = 0;
  if (m.watched) yield { kind: 'start', a, b, difference, borrow };
  for (const p = a.low(); p.onDigit; p.up()) {
    const x = p.read();
    const y = q.read();
    const t = x - y - borrow;
    if (m.watched && t < 0) yield { kind: 'column', line: 'short', i: p.place, x, y, t, borrow };
    difference.growHigh(t < 0 ? t + m.base : t);
    if (m.watched && t >= 0) yield { kind: 'column', i: p.place, x, y, t, borrow };
    borrow = t < 0 ? 1 : 0;
    if (m.watched && borrow) yield { kind: 'borrow', i: p.place, x, y, t, borrow };
    q.up();
  }
  const zeros = trim(difference);
  if (m.watched && zeros) yield { kind: 'trim', zeros };
  return difference;
}
