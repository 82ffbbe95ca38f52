import type { Mark } from '../../views/marks.ts';
import { textWidth } from '../../views/shapes.ts';
import { segmentsOf } from './path.ts';

export type Span = [start: number, end: number];
export type Bounds = Record<'x' | 'y', Span>;

/** The room that a mark takes. That of text is a generous guess. */
export function boundsOf(mark: Mark): Bounds {
  if (mark.type === 'path') {
    const points = segmentsOf(mark).flatMap((segment) => segment.points);
    return union(points.map(({ x, y }) => ({ x: [x, x], y: [y, y] })));
  }
  const isText = mark.type === 'text';
  const [width, height] = isText ? [textWidth(mark.text, mark.size), mark.size] : [mark.width, mark.height];
  const left = mark.x - width * { start: 0, middle: 0.5, end: 1 }[(isText && mark.anchor) || 'middle'];
  return { x: [left, left + width], y: [mark.y - height / 2, mark.y + height / 2] };
}

export function union(all: Bounds[]): Bounds {
  const span = (axis: 'x' | 'y'): Span => [
    all.reduce((least, each) => Math.min(least, each[axis][0]), Infinity),
    all.reduce((most, each) => Math.max(most, each[axis][1]), -Infinity),
  ];
  return { x: span('x'), y: span('y') };
}
