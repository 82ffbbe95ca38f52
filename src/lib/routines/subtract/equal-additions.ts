import type { Digits, Numeral } from '../../digits/digits.ts';
import { trim } from '../cells.ts';
import type { Machine } from '../machine.ts';
import type { Routine, Step } from '../routine.ts';

export type SubtractEqualAdditionsStep =
  | Step<'start', { a: Numeral; b: Numeral; difference: Numeral; borrow: number }>
  | Step<'borrow' | 'column', { i: number; x: number; y: number; below: number; borrow: number }>
  | Step<'trim', { zeros: number }>;

/**
 * Subtracts by equal additions, as taught in France and Germany, where b is at most a.
 *
 * Adding the same to both numbers leaves their difference as it was. So a top digit that is too small is
 * given ten, and the next bottom digit is given one, which is worth just as much: 52 − 27 is worked as
 * (50 + 12) − (30 + 7). Nothing is struck out, and zeros need no special care.
 */
export function* subtractByEqualAdditions(
  m: Machine,
  a: Digits,
  b: Digits,
): Routine<Digits, SubtractEqualAdditionsStep> {
  const difference = m.create();
  const q = b.low();
  let borrow = 0;
  if (m.watched) yield { kind: 'start', a, b, difference, borrow };
  for (const p = a.low(); p.onDigit; p.up()) {
    const x = p.read();
    const y = q.read();
    const below = y + borrow;
    borrow = x < below ? 1 : 0;
    if (m.watched && borrow) yield { kind: 'borrow', i: p.place, x, y, below, borrow };
    difference.growHigh(x + borrow * m.base - below);
    if (m.watched) yield { kind: 'column', i: p.place, x, y, below, borrow };
    q.up();
  }
  const zeros = trim(difference);
  if (m.watched && zeros) yield { kind: 'trim', zeros };
  return difference;
}
