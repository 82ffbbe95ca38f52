import type { Digits, Numeral } from '../../digits/digits.ts';
import { split, trim } from '../cells.ts';
import type { Machine } from '../machine.ts';
import type { Routine, Step } from '../routine.ts';

export type MultiplySmallStep =
  | Step<'start', { a: Numeral; product: Numeral; k: number; carry: number }>
  | Step<'column' | 'carry', { i: number; x: number; k: number; carry: number; high: number; low: number }>
  | Step<'last-carry', { i: number; k: number; carry: number; low: number }>
  | Step<'trim', { zeros: number }>;

/**
 * Multiplies by a machine integer k, in one pass.
 *
 * The carry can be almost as large as k, so the last one may fill several cells: 99 × 250 ends with a
 * carry of 247, which must be stored as 7, 4 and 2.
 */
export function* multiplySmall(m: Machine, a: Digits, k: number): Routine<Digits, MultiplySmallStep> {
  const product = m.create();
  let carry = 0;
  if (m.watched) yield { kind: 'start', a, product, k, carry };
  for (const p = a.low(); p.onDigit; p.up()) {
    const x = p.read();
    const { high, low } = split(x, k, carry, m.base);
    product.growHigh(low);
    if (m.watched) yield { kind: 'column', i: p.place, x, k, carry, high, low };
    carry = high;
    if (m.watched && carry) yield { kind: 'carry', i: p.place, x, k, carry, high, low };
  }
  while (carry > 0) {
    const low = carry % m.base;
    product.growHigh(low);
    if (m.watched) yield { kind: 'last-carry', i: product.length - 1, k, carry, low };
    carry = (carry - low) / m.base;
  }
  const zeros = trim(product);
  if (m.watched && zeros) yield { kind: 'trim', zeros };
  return product;
}
