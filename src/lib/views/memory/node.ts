import type { Mark, Point } from '../marks.ts';
import { arrowhead, line } from '../shapes.ts';

export interface NodeSize {
  width: number;
  height: number;
  /** The width of each pointer field. */
  field: number;
  fontSize: number;
}

interface NodeLook {
  text: string;
  /** Given if it is lit. */
  tone?: string;
  /** The sides, −1 and 1, that have a pointer field, and those whose field points nowhere. */
  sides?: number[];
  nulls: number[];
  appears?: 'first';
}

/** A digit between its pointer fields. A field that points nowhere is crossed through. */
export function nodeMarks(id: string, at: Point, size: NodeSize, look: NodeLook): Mark[] {
  const { width, height, field, fontSize } = size;
  const { text, tone, sides = [-1, 1], nulls, appears } = look;
  const lit = tone !== undefined;
  const [inner, half] = [width / 2 - field, height / 2];
  const slash = (side: number): string =>
    `M${side * (inner + field / 2) - 0.25 * field} ${0.62 * half}l${0.5 * field} ${-1.24 * half}`;
  const walls = sides.map((side) => `M${side * inner} ${-half}v${height}`).join('');
  const marks: Mark[] = [
    {
      type: 'box',
      id,
      ...at,
      width,
      height,
      radius: Math.min(8, field),
      look: lit ? `lit ${tone}` : 'cell',
      appears,
    },
    { type: 'path', id: `${id}:fields`, ...at, d: walls, look: tone ?? 'grid', appears },
    {
      type: 'text',
      id: `${id}:digit`,
      x: at.x - (sides.length === 1 ? (sides[0] * field) / 2 : 0),
      y: at.y,
      text,
      size: Math.min(fontSize, (2 * inner - 2) / (0.6 * text.length)),
      look: lit ? `code bold ${tone}` : 'code',
      isDigit: true,
      appears,
    },
  ];
  if (nulls.length > 0)
    marks.push({
      type: 'path',
      id: `${id}:null`,
      ...at,
      d: nulls.map(slash).join(''),
      look: 'muted',
      appears,
    });
  return marks;
}

/** A pointer from a dot in its field, straight or turning at each corner. One that was just set has a tone. */
export function linkMarks(
  id: string,
  start: Point,
  end: Point,
  height: number,
  tone?: string,
  corners: Point[] = [],
): Mark[] {
  const look = tone ?? 'muted';
  const stroke = tone === undefined ? look : `stroke ${look}`;
  const points = [start, ...corners, end];
  return [
    ...points.slice(1).map((to, at) => line(at ? `${id}:${at}` : id, points[at], to, stroke)),
    { type: 'box', id: `${id}:dot`, ...start, width: 5, height: 5, radius: 3, look: `solid ${look}` },
    arrowhead(`${id}:head`, corners.at(-1) ?? start, end, look, Math.max(7, 0.13 * height)),
  ];
}
