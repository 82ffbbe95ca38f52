import type { Digits, Numeral } from '../../digits/digits.ts';
import { trim } from '../cells.ts';
import type { Machine } from '../machine.ts';
import type { Routine, Step } from '../routine.ts';

export type SubtractTwoPassStep =
  | Step<'start', { a: Numeral; b: Numeral; difference: Numeral }>
  | Step<'column', { i: number; x: number; y: number; t: number }>
  | Step<'second-pass'>
  | Step<'keep', { i: number; t: number }>
  | Step<'borrow', { i: number; t: number; digit: number; next: number }>
  | Step<'trim', { zeros: number }>;

/**
 * Subtracts in place, where b is at most a: first every column, then every borrow.
 *
 * A cell may go below zero, so 52 − 27 stands for a while as 3 tens and −5 units. The second pass must run
 * from the units up, since a loan can push the lender below zero too: in 100 − 1 it does.
 * The work is done on a copy, so a is left as it was.
 */
export function* subtractInTwoPasses(m: Machine, a: Digits, b: Digits): Routine<Digits, SubtractTwoPassStep> {
  const difference = m.copy(a);
  if (m.watched) yield { kind: 'start', a, b, difference };
  for (const p = difference.low(), q = b.low(); q.onDigit; p.up(), q.up()) {
    const x = p.read();
    const y = q.read();
    p.write(x - y);
    if (m.watched) yield { kind: 'column', i: p.place, x, y, t: x - y };
  }
  const p = difference.low();
  if (m.watched) yield { kind: 'second-pass' };
  while (p.onDigit) {
    const i = p.place;
    const t = p.read();
    if (t >= 0) {
      if (m.watched) yield { kind: 'keep', i, t };
      p.up();
    } else {
      const digit = t + m.base;
      p.write(digit);
      p.up();
      const next = p.read() - 1;
      p.write(next);
      if (m.watched) yield { kind: 'borrow', i, t, digit, next };
    }
  }
  const zeros = trim(difference);
  if (m.watched && zeros) yield { kind: 'trim', zeros };
  return difference;
}
