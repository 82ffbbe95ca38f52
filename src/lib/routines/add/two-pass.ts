import type { Digits, Numeral } from '../../digits/digits.ts';
import type { Machine } from '../machine.ts';
import type { Routine, Step } from '../routine.ts';

export type AddTwoPassStep =
  | Step<'start', { a: Numeral; b: Numeral; sum: Numeral }>
  | Step<'column', { i: number; x: number; y: number; t: number }>
  | Step<'second-pass'>
  | Step<'keep', { i: number; t: number }>
  | Step<'carry', { i: number; t: number; digit: number; next: number }>;

/**
 * Adds in place, as contest code does: first every column, then every carry.
 *
 * A cell has room for more than a digit, so 58 + 76 may stand for a while as 12 tens and 14 units. That is
 * already the right amount. The second pass only respells it, from the units up, since a carry can fill
 * the next cell too. The work is done on a copy, so a is left as it was.
 */
export function* addInTwoPasses(m: Machine, a: Digits, b: Digits): Routine<Digits, AddTwoPassStep> {
  const sum = m.copy(a);
  if (m.watched) yield { kind: 'start', a, b, sum };
  for (const p = sum.low(), q = b.low(); q.onDigit; p.up(), q.up()) {
    if (!p.onDigit) sum.growHigh(0);
    const x = p.read();
    const y = q.read();
    p.write(x + y);
    if (m.watched) yield { kind: 'column', i: p.place, x, y, t: x + y };
  }
  const p = sum.low();
  if (m.watched) yield { kind: 'second-pass' };
  while (p.onDigit) {
    const i = p.place;
    const t = p.read();
    if (t < m.base) {
      if (m.watched) yield { kind: 'keep', i, t };
      p.up();
    } else {
      const digit = t - m.base;
      p.write(digit);
      p.up();
      if (!p.onDigit) sum.growHigh(0);
      const next = p.read() + 1;
      p.write(next);
      if (m.watched) yield { kind: 'carry', i, t, digit, next };
    }
  }
  return sum;
}
