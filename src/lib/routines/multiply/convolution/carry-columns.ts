import type { Digits, Numeral } from '../../../digits/digits.ts';
import { divideCell, trim } from '../../cells.ts';
import type { Machine } from '../../machine.ts';
import type { Routine, Step } from '../../routine.ts';

export type CarryColumnsStep =
  | Step<'start', { columns: Numeral; product: Numeral; carry: number }>
  | Step<'column' | 'carry', { i: number; t: number; carry: number }>
  | Step<'trim', { zeros: number }>;

/**
 * Turns column sums of any size into digits.
 *
 * The columns 24 29 23 14 already have the right value: 24000 + 2900 + 230 + 14. Each keeps its last digit
 * and passes the rest on, which changes how the number is written and not what it is worth.
 */
export function* carryColumns(m: Machine, columns: Digits): Routine<Digits, CarryColumnsStep> {
  const product = m.create();
  let carry = 0;
  if (m.watched) yield { kind: 'start', columns, product, carry };
  for (const p = columns.low(); p.onDigit || carry; p.up()) {
    const t = p.read() + carry;
    const { high, low } = divideCell(t, m.base);
    product.growHigh(low);
    if (m.watched) yield { kind: 'column', i: p.place, t, carry };
    carry = high;
    if (m.watched && carry) yield { kind: 'carry', i: p.place, t, carry };
  }
  const zeros = trim(product);
  if (m.watched && zeros) yield { kind: 'trim', zeros };
  return product;
}
