import { widthOf } from '../../digits/figure.ts';
import { cellLength, cellText, superscript } from '../../language/numerals.ts';
import { isOwn, ownSteps, stepBefore } from '../../trace/lookup.ts';
import type { Moment } from '../../trace/moment.ts';
import type { Mark, Picture, Point, Surface } from '../marks.ts';
import { annotationOf } from '../paper/index.ts';
import { arrow, bubble, bubbleWidth, clamp, fittedSize, remark, windowStart } from '../shapes.ts';
import type { Row } from './rows.ts';

/** What the array and list views lay out alike. */

/** The room above the rows, for indices or the cursor. */
const HEADER = 20;

export interface Grid {
  /** The distance from one row to the next, the height of a cell, and the size of its digit. */
  stride: number;
  height: number;
  fontSize: number;
  labelSize: number;
  labelWidth: number;
  y(row: number): number;
}

export function gridFor({ width, height }: Surface, rows: Row[], gap: number): Grid {
  const stride = Math.min(
    (height - HEADER - 12) / rows.length,
    Math.max(58, Math.min(width / 10, height / 4)),
  );
  const cellHeight = stride * (1 - gap);
  const labelSize = clamp(0.3 * stride, 12, width < 420 ? 12 : 24);
  const labelWidth = 0.6 * labelSize * Math.max(3, ...rows.map((row) => row.name.length)) + 22;
  const top = HEADER + Math.max((height - HEADER - 12 - stride * rows.length) / 2.5, 0);
  return {
    stride,
    height: cellHeight,
    fontSize: Math.max(0.52 * cellHeight, Math.min(14, 0.8 * cellHeight)),
    labelSize,
    labelWidth,
    y: (row) => top + (row + 0.5) * stride,
  };
}

/** The most characters in a cell near the step's work. An unsettled cell can hold more than a digit. */
export function charactersIn(rows: Row[], base: number): number {
  const lengths = rows.flatMap(({ register, lit }) =>
    Array.from(
      { length: 12 },
      (_, at) => cellText(register?.digitAt((lit?.from ?? 0) + at - 4) ?? 0, base).length,
    ),
  );
  const most = Math.max(...lengths);
  return most > cellLength(base) + 1 ? most : cellLength(base);
}

/**
 * The lowest place in sight in each row. Rows share a window unless the step works on them far apart.
 * Digits that were just cut from the low end are seen where they stood, at places below 0. */
export function windowsFor(rows: Row[], count: number): number[] {
  const total = Math.max(...rows.map((row) => row.register?.longest ?? 0));
  const focusOf = ({ ended, lit = ended }: Row): number | undefined =>
    lit && lit.to - lit.from < count ? lit.to : undefined;
  const shared = windowStart(rows.map(focusOf).find((focus) => focus !== undefined) ?? 0, count, total);
  return rows.map((row) => {
    const cut = -Math.min(0, ...row.dropped.keys());
    if (cut > 0) return -Math.min(cut, count - 1);
    const focus = focusOf(row);
    const longest = row.register?.longest ?? total;
    if (focus === undefined) return shared < longest ? shared : 0;
    return focus >= shared && focus < shared + count ? shared : windowStart(focus, count, longest);
  });
}

/** The places of a row that are in sight, lowest first. */
export function placesInSight({ register }: Row, start: number, count: number): number[] {
  return Array.from({ length: count }, (_, at) => start + at).filter(
    (place) => place >= 0 && place < (register?.length ?? 0),
  );
}

/** Whether a row's point lies between two of its cells. */
export function hasPoint({ scale, register }: Row): boolean {
  return scale > 0 && scale < (register?.length ?? 0);
}

/** A row's marks with its name, which ends at `at`. A point that has no place among the cells is given as a power. */
export function labelled(row: Row, at: Point, grid: Grid & { base: number }, marks: Mark[]): Mark[] {
  const { name, role, scale } = row;
  const { base, labelSize: size } = grid;
  const power = scale && !hasPoint(row) && grid.stride > 2 * size;
  const label = { type: 'text', x: at.x, anchor: 'end' } as const;
  const text = (row.negative ? '−' : '') + name;
  const y = at.y - (power ? 0.55 * size : 0);
  const all: Mark[] = [
    { ...label, id: `label:${name}`, y, text, size, look: `code bold ${role ?? 'muted'}` },
  ];
  if (power) {
    const width = widthOf(base);
    const text = `×${width ? 10 : base}${superscript(-scale * (width || 1))}`;
    const fitted = fittedSize(text, at.x, 0.9 * size);
    all.push({ ...label, id: `power:${name}`, y: y + 1.15 * size, text, size: fitted, look: 'label muted' });
  }
  return [...all, ...marks].map((mark) => ({ ...mark, register: role === 'result' ? 'result' : name }));
}

export function noDigits(surface: Surface, hint: string): Picture {
  const summary = surface.speaker.text('view.no-digits');
  return { marks: remark(surface, summary), summary, hint };
}

export function isLit({ lit }: Row, place: number): boolean {
  return lit !== undefined && place >= lit.from && place <= lit.to;
}

/** The variable that is passed from column to column, if the routine has one. */
function runningCarry({ step }: Moment): { name: 'carry' | 'borrow'; value: number } | undefined {
  if ('carry' in step) return { name: 'carry', value: step.carry };
  return 'borrow' in step ? { name: 'borrow', value: step.borrow } : undefined;
}

/** Whether any of a routine's first steps has a carry, so that its room is kept from start to finish. */
export function keepsCarry(moment: Moment): boolean {
  if (annotationOf(moment)) return keepsCarry(stepBefore(moment));
  const [first = moment, second = first, third = second] = isOwn(moment) ? ownSteps(moment) : [];
  return [moment, first, second, third].some(runningCarry);
}

/** The carry in its own variable, with a trail from the cell that gave it. */
export function carryMarks(
  moment: Moment,
  at: Point,
  source: Point | undefined,
  grid: Grid,
  room: number,
): Mark[] {
  const carry = runningCarry(moment);
  if (!carry) return [];
  const text = String(carry.value);
  const height = Math.min(clamp(0.8 * grid.height, 26, 64), (room * 40) / bubbleWidth(text, 40));
  const isNew = moment.step.kind === carry.name && source;
  const marks: Mark[] = [
    {
      type: 'text',
      id: 'carry:name',
      x: at.x,
      y: at.y - height / 2 - 0.9 * grid.labelSize,
      text: carry.name,
      size: grid.labelSize,
      look: 'code bold carry',
    },
    ...bubble(
      isNew ? `carry:${moment.index}` : 'carry',
      at,
      text,
      height,
      isNew ? source : undefined,
      carry.value === 0,
    ),
  ];
  if (!isNew) return marks;
  const foot = { x: source.x, y: source.y + grid.height / 2 };
  const tip = { x: at.x - 0.2 * height, y: at.y + 0.56 * height };
  return [
    ...arrow(
      `trail:${moment.index}`,
      foot,
      { x: tip.x - 0.15 * (tip.x - foot.x), y: Math.max(foot.y, tip.y) + 24 },
      tip,
    ),
    ...marks,
  ];
}

export function isUnfilled({ unfilled = 0 }: Row, place: number): boolean {
  return place < unfilled;
}
