import { widthOf } from '../../digits/figure.ts';
import { cellLength, cellText, superscript } from '../../language/numerals.ts';
import type { Speaker } from '../../language/speaker.ts';
import type { Moment } from '../../trace/moment.ts';
import type { Mark, Picture, Point, Surface, TextMark } from '../marks.ts';
import { arrow, bubble, bubbleWidth, clamp, fittedSize, remark, windowStart } from '../shapes.ts';
import type { Extent } from './extent.ts';
import type { Row } from './rows.ts';

/** What the array and list views lay out alike. */

export interface Grid {
  /** The distance from one row to the next, the height of a cell, and the size of its digit. */
  stride: number;
  height: number;
  fontSize: number;
  labelSize: number;
  markerSize: number;
  /** The room before the rows for their names. It is 0 where each name stands above its row. */
  labelWidth: number;
  /** The middle of the line above the rows, for indices. */
  headerY: number;
  y(row: number): number;
}

/** Narrower than this, with height to spare, long names go above their rows and leave the width to the cells. */
const NARROW = 420;
const ROOMY_ROW = 85;
const LONG_LABEL = 6;

/** `tallest` gives the height that suits a cell, from the width that the names leave. */
export function gridFor({ width, height }: Surface, extent: Extent, tallest: (room: number) => number): Grid {
  const { rows } = extent;
  const share = (height - 30) / rows;
  const isStacked = width < NARROW && share >= ROOMY_ROW && extent.label >= LONG_LABEL;
  const labelSize = clamp(
    Math.min(0.26 * share, width / (isStacked ? 22 : 42)),
    Math.min(12, 0.6 * share),
    36,
  );
  const markerSize = clamp(Math.min(0.28 * share, 1.25 * labelSize), 8, 40);
  const labelWidth = isStacked ? 0 : 0.6 * labelSize * (extent.label + 1) + 12;
  const header = markerSize + 6;
  const above = 1.2 * markerSize + 1 + (isStacked ? 1.6 * labelSize : 0);
  const most = (height - header - 12) / rows;
  const cell = clamp(tallest(width - labelWidth), 8, Math.max(Math.min(most - above, 0.24 * height + 8), 8));
  const stride = Math.min(most, 1.15 * cell + above);
  const top = header + (most - stride) * rows * 0.4;
  return {
    stride,
    height: cell,
    fontSize: Math.max(0.56 * cell, clamp(0.8 * cell, 8, 14)),
    labelSize,
    markerSize,
    labelWidth,
    headerY: top + stride - cell - above - header / 2,
    y: (row) => top + (row + 1) * stride - cell / 2,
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
  if (isBeforeStart(rows)) return rows.map(() => -1);
  const total = Math.max(...rows.map((row) => row.register?.longest ?? 0));
  const focusOf = ({ ended, lit = ended, pointers, register, raw }: Row): number | undefined =>
    raw?.focus ??
    pointers.find(({ place }) => place >= 0 && place < (register?.length ?? 0))?.place ??
    (lit && lit.to - lit.from < count ? lit.to : undefined);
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

/** Whether a cell before the first was asked for, and so needs a place in the picture. */
export function isBeforeStart(rows: Row[]): boolean {
  return rows.some(({ raw }) => (raw?.fault ?? 0) < 0);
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

/** Where the point is, if not among the cells. Places are counted in words, lest they be read as a float's exponent. */
function pointText(row: Row, base: number, speaker: Speaker): string {
  if (!row.scale || hasPoint(row)) return '';
  const width = widthOf(base);
  const n = row.scale * (width || 1);
  return n > 0 ? speaker.text('view.places', { n }) : `×${width ? 10 : base}${superscript(-n)}`;
}

/** A row's marks with its name, which ends at `at`. */
export function labelled(
  row: Row,
  at: Point,
  grid: Grid & { base: number },
  speaker: Speaker,
  marks: Mark[],
): Mark[] {
  const { name, label, role } = row;
  const { base, labelSize: size, labelWidth } = grid;
  const power = pointText(row, base, speaker);
  const hasPower = power !== '' && grid.stride > 2.4 * size;
  const place: Pick<TextMark, 'x' | 'y' | 'anchor'> = labelWidth
    ? { x: at.x, y: at.y - (hasPower ? 0.55 * size : 0), anchor: 'end' }
    : { x: 12, y: at.y - grid.height / 2 - grid.markerSize - 0.6 * size - 2, anchor: 'start' };
  const look = `code bold ${role ?? 'muted'}`;
  const all: Mark[] = label ? [{ type: 'text', id: `label:${name}`, ...place, text: label, size, look }] : [];
  if (hasPower) {
    const beside = labelWidth
      ? { y: place.y + 1.15 * size }
      : { x: place.x + 0.6 * size * (label.length + 1) };
    const fitted = fittedSize(power, labelWidth ? at.x : Infinity, 0.9 * size);
    const id = `power:${name}`;
    all.push({ type: 'text', id, ...place, ...beside, text: power, size: fitted, look: 'label muted' });
  }
  return [...all, ...marks].map((mark) => ({
    ...mark,
    register: role === 'result' && !row.raw ? 'result' : name,
  }));
}

export function noDigits(surface: Surface, hint: string): Picture {
  const summary = surface.speaker.text('view.no-digits');
  return { marks: remark(surface, summary), summary, hint };
}

export function isLit({ lit, raw }: Row, place: number): boolean {
  if (raw) return raw.useOf(place) !== undefined;
  return lit !== undefined && place >= lit.from && place <= lit.to;
}

/** The variable that is passed from column to column, if the routine has one. */
function runningCarry({ step }: Moment): { name: 'carry' | 'borrow'; value: number } | undefined {
  if ('carry' in step) return { name: 'carry', value: step.carry };
  return 'borrow' in step ? { name: 'borrow', value: step.borrow } : undefined;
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
  const height = Math.min(clamp(0.8 * grid.height, 26, 110), (room * 40) / bubbleWidth(text, 40));
  const isNew = moment.step.kind === carry.name && source;
  const marks: Mark[] = [
    {
      type: 'text',
      id: 'carry:name',
      x: at.x,
      y: at.y - height / 2 - 0.9 * grid.labelSize,
      text: carry.name,
      size: fittedSize(carry.name, room, grid.labelSize),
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
