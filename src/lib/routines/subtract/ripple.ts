import type { Cursor, Digits, Numeral } from '../../digits/digits.ts';
import { trim } from '../cells.ts';
import type { Machine } from '../machine.ts';
import type { Routine, Step } from '../routine.ts';

export type SubtractRippleStep =
  | Step<'start', { a: Numeral; b: Numeral; difference: Numeral; original: Numeral }>
  | Step<'short', { i: number; x: number; y: number }>
  | Step<'borrow', { i: number; j: number; lent: number; received: number }>
  | Step<'column', { i: number; x: number; y: number }>
  | Step<'trim', { zeros: number }>;

/**
 * Subtracts as on paper, where b is at most `original`.
 *
 * A column that falls short borrows from the nearest digit above it that is not zero. The loan is handed
 * down a column at a time, so the zeros between turn to nines: 300 is also 2 hundreds, 9 tens and 10 units.
 * A nine never has to borrow, so no zero is crossed twice and the cost stays one pass.
 */
export function* subtractRipple(
  m: Machine,
  original: Digits,
  b: Digits,
): Routine<Digits, SubtractRippleStep> {
  const a = m.copy(original);
  const difference = m.create();
  yield { kind: 'start', a, b, difference, original };
  const q = b.low();
  for (const p = a.low(); p.onDigit; p.up()) {
    const y = q.read();
    if (p.read() < y) {
      if (m.watched) yield { kind: 'short', i: p.place, x: a.digitAt(p.place), y };
      yield* borrow(m, p);
    }
    const x = p.read();
    difference.growHigh(x - y);
    if (m.watched) yield { kind: 'column', i: p.place, x, y };
    q.up();
  }
  const zeros = trim(difference);
  if (zeros) yield { kind: 'trim', zeros };
  return difference;
}

function* borrow(m: Machine, p: Cursor): Routine<void, SubtractRippleStep> {
  const i = p.place;
  do p.up();
  while (p.read() === 0);
  while (p.place > i) {
    const lent = p.read() - 1;
    p.write(lent);
    p.down();
    const received = p.read() + m.base;
    p.write(received);
    if (m.watched) yield { kind: 'borrow', i, j: p.place + 1, lent, received };
  }
}
