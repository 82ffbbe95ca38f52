import type { Cursor, Digits, Numeral } from '../../digits/digits.ts';
import { addRows } from '../add/rows.ts';
import { isZero, split } from '../cells.ts';
import type { Machine } from '../machine.ts';
import { call, type Routine, type Step } from '../routine.ts';

/** Rows are added up a page at a time, so a long multiplier needs no more memory or paper than this. */
export const PAGE = 10;

export type MultiplyRowsStep =
  | Step<'start', { a: Numeral; b: Numeral }>
  | Step<'new-row', { j: number; y: number; row: Numeral; page: Numeral[] }>
  | Step<
      'column' | 'carry',
      { i: number; j: number; x: number; y: number; carry: number; high: number; low: number }
    >
  | Step<'last-carry', { i: number; j: number; carry: number }>
  | Step<'partial-product', { j: number; y: number }>;

/**
 * Long multiplication: one row for each digit of b, then the sum of the rows.
 *
 * 312 × 87 is 312 × 7 + 312 × 80, and the zero of 80 is what shifts the second row one place up.
 * Every digit of a meets every digit of b, so the cost is the product of their lengths.
 */
export function* multiplyByRows(m: Machine, a: Digits, b: Digits): Routine<Digits, MultiplyRowsStep> {
  const product = m.create();
  let page: Digits[] = [];
  yield { kind: 'start', a, b };
  for (const q = b.low(); q.onDigit; q.up()) {
    m.progress(q.place, b.length);
    const j = q.place;
    const row = m.create();
    row.growLow(0, page.length);
    page.push(row);
    const y = q.read();
    if (m.watched) yield { kind: 'new-row', j, y, row, page };
    yield* fillRow(m, row, a, q);
    if (m.watched) yield { kind: 'partial-product', j, y };
    if (b.length === 1) return row;
    if (page.length === PAGE || j === b.length - 1) {
      const shift = j + 1 - page.length;
      yield* call('add-rows', addRows(m, product, page, shift));
      page = [];
    }
  }
  return product;
}

function* fillRow(m: Machine, row: Digits, a: Digits, q: Cursor): Routine<void, MultiplyRowsStep> {
  if (q.read() === 0 || isZero(a)) return row.growHigh(0);
  const j = q.place;
  let carry = 0;
  for (const p = a.low(); p.onDigit; p.up()) {
    const x = p.read();
    const y = q.read();
    const { high, low } = split(x, y, carry, m.base);
    row.growHigh(low);
    if (m.watched) yield { kind: 'column', i: p.place, j, x, y, carry, high, low };
    carry = high;
    if (m.watched && carry) yield { kind: 'carry', i: p.place, j, x, y, carry, high, low };
  }
  if (carry) row.growHigh(carry);
  if (m.watched && carry) yield { kind: 'last-carry', i: a.length, j, carry };
}
