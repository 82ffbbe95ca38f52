import type { Digits, Numeral } from '../../digits/digits.ts';
import { addWithCarry } from '../add/carry.ts';
import { shiftUp, split } from '../cells.ts';
import type { Machine } from '../machine.ts';
import { finish, type Routine, type Step } from '../routine.ts';

export type MultiplyGridStep =
  | Step<'start', { a: Numeral; b: Numeral }>
  | Step<'area', { i: number; j: number; x: number; y: number; area: Numeral; row: null }>
  | Step<'partial-product', { j: number; y: number; area: null; row: Numeral }>
  | Step<'sum', { area: null; row: null; rows: Numeral[]; product: Numeral }>;

/**
 * The grid method: split both numbers by place, and multiply each part of one by each part of the other.
 *
 * 347 × 286 is the area of a rectangle. Cutting its sides into 300 + 40 + 7 and 200 + 80 + 6 cuts it into
 * nine smaller ones, such as 40 × 80 = 3200, and each of those is a fact from the tables with zeros after it.
 *
 * The total of a row is a partial product of long multiplication. The areas along a diagonal have the same
 * place, and make one column of a convolution.
 */
export function* multiplyByGrid(m: Machine, a: Digits, b: Digits): Routine<Digits, MultiplyGridStep> {
  const rows: Digits[] = [];
  if (m.watched) yield { kind: 'start', a, b };
  for (const q = b.high(); q.onDigit; q.down()) {
    const j = q.place;
    const y = q.read();
    let row = m.create([0]);
    for (const p = a.high(); p.onDigit; p.down()) {
      const x = p.read();
      const area = m.create(areaCells(x, y, m.base));
      shiftUp(area, p.place + j);
      if (m.watched) yield { kind: 'area', i: p.place, j, x, y, area, row: null };
      row = finish(addWithCarry(m.unwatched, row, area));
    }
    rows.push(row);
    if (m.watched && a.length > 1) yield { kind: 'partial-product', j, y, area: null, row };
  }
  let product = m.create([0]);
  for (const row of rows) product = finish(addWithCarry(m.unwatched, product, row));
  if (m.watched) yield { kind: 'sum', area: null, row: null, rows, product };
  return product;
}

/** The one or two cells of x × y, units first. */
export function areaCells(x: number, y: number, base: number): number[] {
  const { high, low } = split(x, y, 0, base);
  return high ? [low, high] : [low];
}
