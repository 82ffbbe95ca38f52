import type { Digits } from '../digits/digits.ts';
import { add, multiply } from './arithmetic.ts';
import { cellsOf } from './cells.ts';
import type { Machine } from './machine.ts';
import { finish } from './routine.ts';

/**
 * The cells of a number in another base, worked out unseen.
 *
 * Neighbouring cells are joined in pairs, then the pairs in pairs, and so on. Each round squares the
 * weight of the upper half, so a long number needs a few large products and not one for every cell.
 */
export function rebase(m: Machine, cells: number[], from: number, to: number): number[] {
  if (from === to) return cells;
  const fast = m.fastIn(to);
  let parts = cells.map((cell) => fast.create(cellsOf(cell, to)));
  let weight = fast.create(cellsOf(from, to));
  while (parts.length > 1) {
    const joined: Digits[] = [];
    for (let i = 0; i < parts.length; i += 2) {
      const upper = parts[i + 1] && finish(multiply(fast, parts[i + 1], weight));
      joined.push(upper ? finish(add(fast, upper, parts[i])) : parts[i]);
    }
    parts = joined;
    if (parts.length > 1) weight = finish(multiply(fast, weight, weight));
  }
  return parts[0].cells();
}
