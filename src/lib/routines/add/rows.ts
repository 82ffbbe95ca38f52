import type { Digits, Numeral } from '../../digits/digits.ts';
import { trim } from '../cells.ts';
import type { Machine } from '../machine.ts';
import type { Routine, Step } from '../routine.ts';

export type AddRowsStep =
  | Step<'start', { rows: Numeral[]; product: Numeral; shift: number; carry: number }>
  | Step<'column' | 'carry', { i: number; before?: number; t: number; carry: number; shift: number }>
  | Step<'trim', { zeros: number }>;

/** Adds a page of partial products into the product, from place `shift` up. Here a carry can pass 1. */
export function* addRows(
  m: Machine,
  product: Digits,
  rows: Digits[],
  shift: number,
): Routine<void, AddRowsStep> {
  const cursors = rows.map((row) => row.low());
  const columns = Math.max(...rows.map((row) => row.length));
  while (product.length < shift) product.growHigh(0);
  const p = product.at(shift);
  let carry = 0;
  yield { kind: 'start', rows, product, shift, carry };
  for (let i = 0; i < columns || carry; i++) {
    const before = p.onDigit ? p.read() : undefined;
    let t = carry + (before ?? 0);
    for (const q of cursors) {
      t += q.read();
      q.up();
    }
    if (p.onDigit) p.write(t % m.base);
    else product.growHigh(t % m.base);
    if (m.watched) yield { kind: 'column', i, before, t, carry, shift };
    carry = Math.floor(t / m.base);
    if (m.watched && carry) yield { kind: 'carry', i, before, t, carry, shift };
    p.up();
  }
  const zeros = trim(product);
  if (zeros) yield { kind: 'trim', zeros };
}
