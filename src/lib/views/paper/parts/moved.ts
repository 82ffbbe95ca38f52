import type { Mark } from '../../marks.ts';

/** Moves finished working aside, to make room for a margin or a strip. */
export function moved(marks: Mark[], right: number, down: number): Mark[] {
  return marks.map(({ x, y, from, ...mark }) => ({
    ...mark,
    x: x + right,
    y: y + down,
    from: from && { x: from.x + right, y: from.y + down },
  }));
}
