import type { Mark } from '../../views/marks.ts';
import { clamp } from '../../views/shapes.ts';
import { boundsOf, type Bounds, type Span } from '../working/bounds.ts';
import { cropped, roomOf, SQUARE, textsOf, type Drawing } from '../working/drawing.ts';

/** In millimetres: the room for one drawing on A4 and Letter alike, and the sizes of a square. */
export const PAGE = { width: 180, height: 190 };
const [SMALLEST, LARGEST] = [3.6, 7];

/** Working that is made smaller to fit a page, and then cut between its digits if it still does not. */
export interface Fitted {
  /** In millimetres. */
  square: number;
  pieces: Drawing[];
}

export function fitted(marks: Mark[]): Fitted {
  const whole = cropped(marks);
  const fitting = Math.min(PAGE.width / whole.columns, PAGE.height / whole.rows);
  const square = clamp(fitting, SMALLEST, LARGEST);
  if (fitting >= SMALLEST) return { square, pieces: [whole] };
  const [width, height] = [PAGE.width, PAGE.height].map((length) => (length / square) * SQUARE);
  const shapes = marks.filter((mark) => mark.type !== 'text');
  const pieces = cut(textsOf(marks), 'y', height).flatMap((band) => {
    // Pieces that lie side by side keep the same rows.
    const { y } = roomOf(band);
    return cut(band, 'x', width).map((texts) => {
      const room = { x: roomOf(texts).x, y };
      const touching = shapes.filter((shape) => overlap(boundsOf(shape), room));
      return cropped([...touching, ...texts], room);
    });
  });
  return { square, pieces };
}

/** Parts the writing into runs of about one length, and none longer than `most`. */
function cut(texts: Mark[], axis: 'x' | 'y', most: number): Mark[][] {
  const [start, end] = roomOf(texts)[axis];
  const length = (end - start) / Math.ceil((end - start) / (most - 1.2 * SQUARE));
  const runs: Mark[][] = [];
  for (const text of texts) (runs[Math.floor((text[axis] - start) / length)] ??= []).push(text);
  return runs.filter(Boolean);
}

function overlap(one: Bounds, other: Bounds): boolean {
  const meet = (a: Span, b: Span): boolean => a[0] < b[1] && b[0] < a[1];
  return meet(one.x, other.x) && meet(one.y, other.y);
}
