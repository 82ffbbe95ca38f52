import { trim } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import { decimal, type Decimal } from '../decimal.ts';
import { sizeOf } from '../functions/estimates.ts';

/** Up to this base, a trial digit that is too large is simply tried and lowered, as on paper. */
const WIDEST_TRIED = 16;

/** A number's cells in groups of n, counted from the point: group 0 holds the units, and −1 comes after them. */
export class Groups {
  readonly top: number;
  /** The last group needed for the places wanted. */
  readonly last: number;
  private readonly cells: number[];
  private readonly lowest: number;

  constructor(
    m: Machine,
    private readonly a: Decimal,
    private readonly n: number,
    places: number,
  ) {
    this.cells = a.digits.cells();
    this.top = Math.max(Math.floor((this.cells.length - 1 - a.scale) / n), 0);
    this.last = places ? -Math.ceil(places / m.width) : 0;
    this.lowest = this.cells.findIndex((cell) => cell > 0) - a.scale;
  }

  /** Units first. */
  at(i: number): number[] {
    return Array.from({ length: this.n }, (_, k) => this.cells[i * this.n + k + this.a.scale] ?? 0);
  }

  /** Whether only zeros come after group i. */
  endAt(i: number): boolean {
    return this.lowest >= i * this.n;
  }
}

/** A whole number with more cells written after it. */
export function appended(m: Machine, x: Decimal, cells: number[]): Decimal {
  const digits = m.unbounded.create(cells.concat(x.digits.cells()));
  trim(digits);
  return decimal(false, digits);
}

/** A guess at the next digit of a root that is never too small. */
export function trialDigit(m: Machine, rest: Decimal, slope: Decimal, shifted: Decimal, n: number): number {
  const root = 10 ** sizeOf(m, shifted);
  const top = (x: Decimal): number => sizeOf(m, { ...x, scale: slope.digits.length });
  let digit = 10 ** (root ? top(rest) - top(slope) : sizeOf(m, rest) / n);
  // Dividing leaves out the digit's own square, which in a wide base matters while the root is short.
  if (m.base > WIDEST_TRIED && root > 0 && root < 1e30)
    digit = root * Math.expm1(Math.log1p((n * digit) / root) / n);
  return Math.min(Math.floor(digit * (1 + 1e-12)), m.base - 1);
}
