import type { Mark } from '../marks.ts';

/** Enlarges a picture from its top left corner. Its paths must be of lines and curves, not arcs. */
export function zoomed(marks: Mark[], zoom: number): Mark[] {
  return marks.map((mark) => {
    const { x, y, from } = mark;
    const placed = { x: zoom * x, y: zoom * y, from: from && { x: zoom * from.x, y: zoom * from.y } };
    if (mark.type === 'text') return { ...mark, ...placed, size: zoom * mark.size };
    if (mark.type === 'path')
      return { ...mark, ...placed, d: mark.d.replace(/[\d.]+(e-\d+)?/g, (n) => String(zoom * Number(n))) };
    const { width, height, radius = 0 } = mark;
    return { ...mark, ...placed, width: zoom * width, height: zoom * height, radius: zoom * radius };
  });
}
