import type { Numeral } from '../../../digits/digits.ts';
import { cellsOf, split } from '../../../routines/cells.ts';

/** The numbers that explain a digit of a quotient, though the routine has no need to write them down. */

export function numeralOf(cells: number[]): Numeral {
  return { length: cells.length, digitAt: (place) => cells[place] ?? 0 };
}

export function multipleOf(b: Numeral, times: number, base: number): Numeral {
  if (times === 0) return numeralOf([0]);
  const cells: number[] = [];
  let carry = 0;
  for (let place = 0; place < b.length; place++) {
    const { high, low } = split(b.digitAt(place), times, carry, base);
    cells.push(low);
    carry = high;
  }
  return numeralOf(carry ? cells.concat(cellsOf(carry, base)) : cells);
}

/** What an estimate looks at: the top two cells of b, and `rest` with as many cells covered. */
export function leadingParts(
  rest: Numeral,
  b: Numeral,
): { covered: number; top: Numeral; divisorTop: Numeral } {
  const covered = Math.max(b.length - 2, 0);
  const leading = (number: Numeral): Numeral => ({
    length: number.length - covered,
    digitAt: (place) => number.digitAt(place + covered),
  });
  return { covered, top: leading(rest), divisorTop: leading(b) };
}
