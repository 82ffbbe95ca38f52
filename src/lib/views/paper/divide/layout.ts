import type { Numeral } from '../../../digits/digits.ts';
import { HEADING, type Pad } from '../parts/pad.ts';
import { Sheet } from '../parts/sheet.ts';
import { fit, MARGIN, type Extent } from '../parts/squares.ts';

/** What decides where the parts of a division go. Columns are the dividend's places, and go below 0 past its end. */
export interface Places {
  a: Numeral;
  b: Numeral;
  scale: number;
  /** The columns of the quotient's first digit, and of the last that it will have. */
  first: number;
  last: number;
  /** The column of the last zero, if the method needs all of them written after the dividend. */
  lastZero?: number;
}

/** The squares of a cycle may be as small as this, since seeing all of it is the point. */
const SMALLEST_IN_CYCLE = 19;

/** Two rounds, and the remainder that they began with. */
const FEW_LINES = 5;

/** Where a notation puts things. */
export interface Plan {
  /** The row of the dividend, and the last column that is kept for it and its zeros. */
  row: number;
  end: number;
  /** The column of the divisor's last digit. */
  b: number;
  /** The quotient's row, and how far its digits are from the columns that they belong to. */
  quotientRow: number;
  shift: number;
}

export function plan({ notation }: Pad, working: Places): Plan {
  const { a, b, first, last, scale } = working;
  const above = { row: 1, quotientRow: 0, shift: 0 };
  if (notation === 'bracket') return { ...above, end: -Infinity, b: Math.max(a.length, scale + 1) + 1 };
  const end = Math.min(working.lastZero ?? Math.max(firstFit(a, b), last), 0);
  const after = end - 1 - b.length;
  if (notation === 'overline') return { ...above, end, b: after };
  const isUnder = notation === 'gallows';
  const shift = (isUnder ? end : after) - 2 - Math.max(first, scale);
  return { row: 0, end, b: after, quotientRow: Number(isUnder), shift };
}

/** The column where b first goes into a. It is below 0 if a needs zeros for that, as in 1.0 ÷ 6. */
export function firstFit(a: Numeral, b: Numeral): number {
  const col = a.length - b.length;
  let place = b.length - 1;
  while (col <= 0 && place > 0 && a.digitAt(place + col) === b.digitAt(place)) place--;
  return a.digitAt(place + col) < b.digitAt(place) ? col - 1 : col;
}

/** How many lines of working are shown. If some must be left out anyway, a wide pad shows fewer, and larger. */
export function linesThatFit(pad: Pad, lineCount: number): number {
  const most = Math.max(Sheet.mostRows(pad) - 3, 2);
  // With nothing left out, no row is needed to say so.
  if (lineCount === most + 1) return lineCount;
  return lineCount > most && pad.width > 1.5 * pad.height ? Math.min(most, FEW_LINES) : most;
}

/** The most lines of a cycle that can be read at once. */
export function mostLines(pad: Pad): number {
  return Math.max(Math.floor((pad.height - HEADING - MARGIN) / (pad.square ?? SMALLEST_IN_CYCLE)) - 2, 4);
}

/** The pad, with squares small enough to hold a whole cycle. */
export function forCycle(pad: Pad, extent: Extent): Pad {
  const { cell, pitch, columns } = fit(pad, extent);
  const across = ((pad.width - 2 * MARGIN) / (columns * pitch)) * cell;
  const down = (pad.height - HEADING - MARGIN) / extent.rows;
  return {
    ...pad,
    square: pad.square ?? Math.floor(Math.min(cell, down, Math.max(across, SMALLEST_IN_CYCLE))),
  };
}
