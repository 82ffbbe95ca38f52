import { divideCell } from '../../cells.ts';

/** How the FFT cuts its operands: into pieces below `unit`, in arrays of n points. */
export interface Plan {
  unit: number;
  n: number;
}

/** The most that rounding can put any column out by. The essay on `multiplyByFft` explains it. */
export function errorBound(aPieces: number, bPieces: number, { unit, n }: Plan): number {
  return 32 * Math.log2(n) * 2 ** -53 * Math.sqrt(aPieces * bPieces) * unit * unit;
}

/** The widest pieces, no wider than a cell, that are safe for operands of these lengths. */
export function planFor(a: number, b: number, base: number): Plan {
  const radix = base % 10 === 0 ? 10 : base > 16 ? 2 : base;
  const width = Math.round(Math.log(base) / Math.log(radix));
  for (let unit = base, digits = width; ; unit /= radix, digits--) {
    const aPieces = Math.ceil((a * width) / digits);
    const bPieces = Math.ceil((b * width) / digits);
    let n = 2;
    while (n < aPieces + bPieces - 1) n *= 2;
    // A piece that straddles two cells must be exact in a double while it is cut.
    const isExact = unit * base < 2 ** 53;
    if (digits === 1 || (isExact && errorBound(aPieces, bPieces, { unit, n }) < 0.5)) return { unit, n };
  }
}

/**
 * The same digits in groups of another size, with no zeros on top. Both bases are powers of one radix.
 * The cells may be column sums, too large for their base, in which case the excess is carried on the way.
 */
export function regroup(cells: ArrayLike<number>, from: number, to: number): number[] {
  const groups: number[] = [];
  let carry = 0;
  let held = 0;
  let weight = 1;
  for (let i = 0; i < cells.length || carry; i++) {
    const cell = divideCell((i < cells.length ? cells[i] : 0) + carry, from);
    carry = cell.high;
    held += cell.low * weight;
    for (weight *= from; weight >= to; weight /= to) {
      const { high, low } = divideCell(held, to);
      groups.push(low);
      held = high;
    }
  }
  groups.push(held | 0);
  while (groups.length > 1 && groups.at(-1) === 0) groups.pop();
  return groups;
}
