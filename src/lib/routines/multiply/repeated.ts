import type { Digits, Numeral } from '../../digits/digits.ts';
import { addWithCarry } from '../add/carry.ts';
import { shiftUp } from '../cells.ts';
import type { Machine } from '../machine.ts';
import { finish, type Routine, type Step } from '../routine.ts';

export type MultiplyRepeatedStep =
  | Step<'start', { a: Numeral; b: Numeral; product: Numeral }>
  | Step<'shift', { j: number; y: number; shifted: Numeral }>
  | Step<'add', { j: number; y: number; count: number; original: Numeral; product: Numeral }>
  | Step<'partial-product', { j: number; y: number }>;

/**
 * Multiplies with no times table: only shifts and additions, as a mechanical calculator does.
 *
 * 312 × 23 is 312 added three times, and then 3120 added twice. Thanks to the shift that is 5 additions
 * and not 23. Their number is the sum of the digits of b, so this suits base 2, and no large base.
 */
export function* multiplyByAdding(m: Machine, a: Digits, b: Digits): Routine<Digits, MultiplyRepeatedStep> {
  const shifted = m.unbounded.copy(a);
  let product = m.create([0]);
  yield { kind: 'start', a, b, product };
  for (const q = b.low(); q.onDigit; q.up()) {
    const j = q.place;
    m.progress(j, b.length);
    const y = q.read();
    if (j > 0) shiftUp(shifted, 1);
    if (m.watched) yield { kind: 'shift', j, y, shifted };
    for (let count = 1; count <= y; count++) {
      const original = product;
      product = finish(addWithCarry(m.unwatched, original, shifted));
      if (m.watched) yield { kind: 'add', j, y, count, original, product };
    }
    if (m.watched && y) yield { kind: 'partial-product', j, y };
  }
  return product;
}
