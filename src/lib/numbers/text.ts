import type { Digits } from '../digits/digits.ts';
import { isZero } from '../routines/cells.ts';
import { FAST_BASE, type Machine } from '../routines/machine.ts';
import { rebase } from '../routines/rebase.ts';
import { decimal, type Decimal } from './decimal.ts';
import { checkDigitCount } from './size.ts';

/** A typed number, worth ±digits × 10^exponent. `12.50` has digits `1250` and exponent −2. */
export interface Literal {
  negative: boolean;
  /** In `radix`, lower case, with no leading zeros: zero is `0`. */
  digits: string;
  /** Always 0 unless the radix is 10. */
  exponent: number;
  radix: 2 | 10 | 16;
}

const FAST_WIDTH = String(FAST_BASE).length - 1;
/** Past every limit, and still exact in a double. */
const FARTHEST_EXPONENT = 1e12;
/** A typed zero keeps its places, so that 0.00 is drawn as typed, unless there are more than this. */
const MOST_PLACES_OF_ZERO = 30;

/** Loads a typed number as it stands. In a base that is no power of ten, its exponent must be 0. */
export function load(m: Machine, { negative, digits, exponent, radix }: Literal): Decimal {
  checkDigitCount(Math.floor((digits.length - 1) * Math.log10(radix)) + 1);
  if (radix !== 10 || !m.width) {
    const width = radix === 10 ? FAST_WIDTH : 24 / Math.log2(radix);
    return decimal(negative, m.create(rebase(m, cut(digits, width, radix), radix ** width, m.base)));
  }
  if (digits === '0') {
    const places = exponent < 0 && exponent >= -MOST_PLACES_OF_ZERO ? -exponent : 0;
    return decimal(false, m.create([0]), Math.ceil(places / m.width));
  }
  const bounded = Math.max(-FARTHEST_EXPONENT, Math.min(exponent, FARTHEST_EXPONENT));
  const scale = 0 - Math.floor(bounded / m.width);
  return decimal(negative, m.create(cut(digits + '0'.repeat(scale * m.width + bounded), m.width, 10)), scale);
}

/** Cuts text into cells of `width` characters, from the units. */
function cut(text: string, width: number, radix: number): number[] {
  const cells: number[] = [];
  for (let end = text.length; end > 0; end -= width) {
    cells.push(parseInt(text.slice(Math.max(end - width, 0), end), radix));
  }
  return cells;
}

/** A whole number in decimal. Every cell but the top one prints with its zeros. */
export function printWhole(m: Machine, digits: Digits): string {
  const cells = m.width ? digits.cells() : rebase(m, digits.cells(), m.base, FAST_BASE);
  const width = m.width || FAST_WIDTH;
  const top = String(cells.pop());
  return (
    top +
    cells
      .reverse()
      .map((cell) => String(cell).padStart(width, '0'))
      .join('')
  );
}

/** With exactly `places` places if given, which must be enough; else with no trailing zeros. */
export function printDecimal(m: Machine, x: Decimal, places?: number): string {
  const held = isZero(x.digits) ? 0 : x.scale * m.width;
  const text = (printWhole(m, x.digits) + '0'.repeat(Math.max(-held, 0))).padStart(held + 1, '0');
  const point = text.length - Math.max(held, 0);
  let end = text.length;
  while (end > point && text[end - 1] === '0') end--;
  const fraction = text.slice(point, end).padEnd(places ?? 0, '0');
  return (x.negative ? '-' : '') + text.slice(0, point) + (fraction && `.${fraction}`);
}

export function isWholeLiteral({ digits, exponent }: Literal): boolean {
  return exponent >= 0 || !/[1-9]/.test(digits.slice(Math.max(digits.length + exponent, 0)));
}
