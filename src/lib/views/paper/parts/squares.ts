import { cellLength } from '../../../language/numerals.ts';
import { clamp, windowStart } from '../../shapes.ts';
import { HEADING, type Pad } from './pad.ts';

/** How large the paper's squares are, and which of them are in sight. */

/** A square of the paper. Columns count like places, growing to the left; rows count down from 0. */
export interface Square {
  col: number;
  row: number;
}

/** All the squares that the finished working will need, so that nothing moves as it is written. */
export interface Extent {
  left: number;
  right?: number;
  rows: number;
  /** The most characters in a square, if more than a settled cell has. */
  characters?: number;
  /** Whether the working starts on the left, and should keep that end in sight for as long as it can. */
  fromLeft?: boolean;
}

/** The square that must be in sight. The window also leans as far as it can toward the column `also`. */
export type Focus = Partial<Square> & { also?: number };

export const MARGIN = 10;
/** In a smaller square, a carry could not be read. */
const TIGHTEST = 21;

/** Both grow with a large pad, such as a projector's. */
function largestSquare({ width, height, square }: Pad): number {
  return square ?? Math.max(56, Math.min(width, height) / 6);
}

export function smallestSquare(pad: Pad): number {
  const largest = largestSquare(pad);
  return pad.square ?? Math.max(25, Math.min(largest / 1.7, largest - 35));
}

type Fit = Record<'cell' | 'pitch' | 'columns' | 'across' | 'down', number>;

/** A square's height and width, how many columns there are, and how many columns and rows are in sight. */
export function fit(pad: Pad, extent: Extent): Fit {
  const amended = Object.values(pad.amendments.scales ?? {}).map((scale) => scale + 1);
  const columns = Math.max(extent.left, ...amended) - (extent.right ?? 0) + 1;
  const characters = Math.max(extent.characters ?? 0, cellLength(pad.base));
  const aspect = characters > 1 ? 0.38 * characters + 0.35 : 1;
  const [width, height] = [pad.width - 2 * MARGIN, pad.height - HEADING - MARGIN];
  const whole = width / (columns * aspect);
  const usual = smallestSquare(pad);
  // Squares a little smaller than usual are better than a window that hides a digit or two.
  const isNear = !pad.square && whole >= Math.max(TIGHTEST, 0.75 * usual);
  const smallest = Math.min(usual, isNear ? whole : width / (2.6 * aspect));
  // On a tall pad, a smaller part of a row is margin enough.
  const spare = pad.height > 600 ? 0.15 : 0.6;
  const cell = Math.floor(
    clamp(Math.min(height / (extent.rows + spare), whole), smallest, largestSquare(pad)),
  );
  const pitch = cell * aspect;
  const across =
    columns * pitch > width + 1 ? Math.max(Math.floor((width - 1.4 * cell) / pitch), 1) : columns;
  return { cell, pitch, columns, across, down: clamp(Math.floor(height / cell), 1, extent.rows) };
}

/** The lowest column in sight. */
export function rightmost({ columns, across }: Fit, { right = 0, fromLeft }: Extent, focus: Focus): number {
  const { col = right + columns, also = col } = focus;
  const last = right + columns - across;
  const start = fromLeft && col > last ? last : right + windowStart(col - right, across, columns);
  const holding = (first: number, held: number): number => clamp(first, held - across + 1, held);
  return clamp(holding(holding(start, also), col), right, last);
}
