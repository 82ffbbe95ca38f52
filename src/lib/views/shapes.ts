import { textOf, type Sentence } from '../language/speaker.ts';
import type { Mark, Point, Surface } from './marks.ts';

/** Small drawings and measures that several views share. */

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

/** A generous estimate, since pictures are made without a browser to measure in. Digits are 0.6 em; words, less. */
export function textWidth(text: string | Sentence, size: number, usual = 0.6): number {
  let ems = 0;
  for (const character of typeof text === 'string' ? text : textOf(text)) {
    ems += character > '\u2e7f' || character === '…' ? 1 : ' .,:;()il!'.includes(character) ? 0.34 : usual;
  }
  return ems * size;
}

/** The largest size, up to `most`, at which the text fits a width. */
export function fittedSize(text: string | Sentence, width: number, most: number): number {
  return Math.min(most, width / Math.max(textWidth(text, 1), 1));
}

/** The first of `count` things on show out of `total`. It moves in jumps, so that most steps scroll nothing. */
export function windowStart(focus: number, count: number, total: number): number {
  const jump = Math.max(Math.floor(count / 2) - 1, 1);
  return clamp(
    Math.floor((focus - Math.floor((count - jump) / 2)) / jump) * jump,
    0,
    Math.max(total - count, 0),
  );
}

export function line(id: string, from: Point, to: Point, look: string): Mark {
  return { type: 'path', id, ...from, d: `M0 0L${to.x - from.x} ${to.y - from.y}`, look };
}

/** A dotted arrow that bends through `via`. */
export function arrow(id: string, from: Point, via: Point, to: Point, look = 'carry'): Mark[] {
  const d = `M0 0Q${via.x - from.x} ${via.y - from.y} ${to.x - from.x} ${to.y - from.y}`;
  return [
    { type: 'path', id, ...from, d, look: `trail ${look}`, appears: 'first' },
    { ...arrowhead(`${id}:head`, via, to, look), appears: 'later' },
  ];
}

export function arrowhead(id: string, from: Point, to: Point, look: string, length = 8): Mark {
  const angle = Math.atan2(to.y - from.y, to.x - from.x);
  const barb = (turn: number): string =>
    `${-length * Math.cos(angle + turn)} ${-length * Math.sin(angle + turn)}`;
  return { type: 'path', id, ...to, d: `M0 0L${barb(0.45)}L${barb(-0.45)}Z`, look: `solid ${look}` };
}

export function bubbleWidth(text: string, height: number): number {
  return Math.max(height, textWidth(text, 0.62 * height) + 0.4 * height);
}

/** A carry or a borrow on its way. */
export function bubble(
  id: string,
  at: Point,
  text: string,
  height: number,
  from?: Point,
  empty = false,
): Mark[] {
  const width = bubbleWidth(text, height);
  return [
    { type: 'box', id, ...at, from, width, height, radius: height / 2, look: empty ? 'ring' : 'solid carry' },
    {
      type: 'text',
      id: `${id}:text`,
      ...at,
      from,
      text,
      size: 0.62 * height,
      look: empty ? 'label muted' : 'label inverse bold',
    },
  ];
}

/** A bar along the foot of a view, showing which part of a long number is in sight. Both ends are fractions. */
export function overview({ width, height }: Surface, from: number, to: number): Mark[] {
  const length = width - 32;
  const y = height - 6;
  const span = Math.max((to - from) * length, 6);
  return [
    { type: 'box', id: 'overview', x: width / 2, y, width: length, height: 4, radius: 2, look: 'track' },
    {
      type: 'box',
      id: 'overview:window',
      x: 16 + ((from + to) / 2) * length,
      y,
      width: span,
      height: 4,
      radius: 2,
      look: 'solid muted',
    },
  ];
}

/** Words in the middle of a view, to say why there is nothing to draw. */
export function remark({ width, height }: Surface, text: string): Mark[] {
  const size = 14;
  const lines = [''];
  for (const word of text.match(/[\u2e80-\uffff]|[^\s\u2e80-\uffff]+\s*/g) ?? []) {
    if (lines.at(-1) && textWidth(lines.at(-1) + word, size) > width - 32) lines.push('');
    lines[lines.length - 1] += word;
  }
  const top = height / 2 - 0.7 * size * lines.length;
  return lines.map((text, at) => ({
    type: 'text',
    id: `remark:${at}`,
    x: width / 2,
    y: top + 1.4 * size * at,
    text,
    size,
    look: 'label muted',
  }));
}
