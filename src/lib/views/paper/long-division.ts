import type { Numeral } from '../../digits/digits.ts';
import { signOf } from '../../language/notation.ts';
import { cellText } from '../../language/numerals.ts';
import type { Mark } from '../marks.ts';
import { arrow, line } from '../shapes.ts';
import type { Pad } from './pad.ts';
import { Sheet } from './sheet.ts';

/** One line under the dividend. Columns are the dividend's places, and go below 0 past its end. */
export interface WorkingLine {
  id: string;
  digits: Numeral;
  /** The column of its last digit. */
  right: number;
  /** A line that is taken away has a minus before it and a rule under it. */
  taken?: boolean;
  /** For a remainder: the column where it ended before any digit was brought down. */
  end?: number;
  look?: string;
  /** A product that was too large. */
  rejected?: boolean;
}

/** A long division as it stands, whatever the method that finds its digits. */
export interface Working {
  a: Numeral;
  b: Numeral;
  quotient: Numeral;
  scale: number;
  /** The columns of the quotient's first digit, of the one being found, and of the last that will be. */
  first: number;
  place: number;
  last: number;
  /** The lowest column that the quotient has a digit in; above `first` while it has none. */
  written: number;
  guess?: number;
  /** The latest lines, in order, and whether earlier ones are left out. */
  lines: WorkingLine[];
  skipped: boolean;
  /** How many lines there will be in the end. */
  lineCount: number;
  /** The columns of the quotient that repeat. */
  period?: { left: number; right: number };
  /** What this step is about: the start, the leading digits taken, a digit brought down, or the divisor at work. */
  lit?: 'start' | 'taken' | 'brought' | 'divisor';
}

/** Where each notation puts the divisor's last digit and the quotient's first, and the row of the dividend. */
function plan(
  { notation }: Pad,
  { a, b, first, scale }: Working,
): { row: number; b: number; quotient: number; quotientRow: number } {
  const top = Math.max(first, scale);
  if (notation === 'bracket')
    return { row: 1, b: Math.max(a.length, scale + 1) + 1, quotient: top, quotientRow: 0 };
  const after = -1 - b.length;
  if (notation === 'overline') return { row: 1, b: after, quotient: top, quotientRow: 0 };
  if (notation === 'gallows') return { row: 0, b: after, quotient: -2, quotientRow: 1 };
  return { row: 0, b: after, quotient: after - 2, quotientRow: 0 };
}

/** How many lines of working fit under the dividend. */
export function linesThatFit(pad: Pad): number {
  return Math.max(Sheet.mostRows(pad) - 3, 2);
}

/** Draws a long division in the pad's notation. */
export function longDivision(pad: Pad, working: Working): Mark[] {
  const { a, b, scale, first, place, last, lines, skipped, lit } = working;
  const at = plan(pad, working);
  const shift = at.quotient - Math.max(first, scale);
  const left = Math.max(a.length, scale + 1, at.b + b.length - 1);
  const rows = at.row + 1 + Math.max(Math.min(working.lineCount, linesThatFit(pad) + 1), 1);
  const focus = lit === 'start' ? undefined : pad.calm ? at.quotient - 3 : place + Math.round(shift / 2);
  const extent = { left, right: Math.min(last + shift, last, at.b, 0), rows, fromLeft: shift === 0 };
  const sheet = new Sheet(pad, extent, { col: focus });
  const active = pad.calm ? undefined : lit;

  const inUse = (col: number): boolean =>
    active === 'brought' ? col === place : lines.length < 2 && !skipped && active !== 'start' && col >= place;
  const zeros = pad.notation === 'bracket' ? Math.max(-place, 0) : 0;
  const padded: Numeral = { length: a.length + zeros, digitAt: (index) => a.digitAt(index - zeros) };
  const look = (col: number): string | undefined =>
    active && inUse(col) ? `${active === 'brought' ? 'first' : 'carry'} bold` : col < 0 ? 'muted' : undefined;
  sheet.number('dividend', padded, { row: at.row, right: -zeros, scale: scale + zeros, look });
  sheet.number('divisor', b, {
    row: at.row,
    right: at.b,
    look: () => (active === 'divisor' || active === 'taken' ? 'second bold' : undefined),
  });
  frame(sheet, working, at);
  quotient(sheet, working, at.quotientRow, shift);

  const firstRow = at.row + 1 + Number(skipped);
  if (skipped)
    sheet.write('skipped', Math.min(lines[0]?.right ?? place, sheet.left), at.row + 1, '⋮', {
      look: 'label muted',
      shrink: 0.8,
    });
  lines.forEach((each, index) =>
    workingLine(
      sheet,
      each,
      firstRow + index,
      active === 'brought' && index === lines.length - 1 ? at.row : undefined,
    ),
  );
  return sheet.finish();
}

function frame(sheet: Sheet, { a, b, scale, first, last }: Working, at: ReturnType<typeof plan>): void {
  const { notation, speaker } = sheet.pad;
  const top = Math.max(a.length - 1, scale);
  if (notation === 'bracket') {
    const { cell, pitch } = sheet;
    const reach = 0.5 * cell;
    const corner = sheet.at(top + 0.5, 0.5);
    sheet.rule('roof', 0, top, Math.min(last, 0));
    const d = `M0 0H${-Math.min(reach, pitch)}q${0.4 * cell} ${cell / 2} 0 ${cell}`;
    if (sheet.sees(top + 1)) sheet.marks.push({ type: 'path', id: 'bracket', ...corner, d, look: 'rule' });
  } else if (notation === 'gallows') {
    if (sheet.sees(-1)) sheet.marks.push(line('post', sheet.at(-1, -0.5), sheet.at(-1, 1.5), 'rule'));
    sheet.rule('beam', 0, -1.5, Math.min(at.b, at.quotient - Math.max(first, scale) + last));
  } else {
    sheet.write('operator', -1, at.row, notation === 'overline' ? ':' : signOf(speaker, 'divide'));
    if (notation === 'overline') sheet.rule('roof', 0, top, Math.min(last, 0));
    else sheet.write('equals', -2 - b.length, 0, '=');
  }
}

function quotient(sheet: Sheet, working: Working, row: number, shift: number): void {
  const { scale, first, place, written, guess, period, lit } = working;
  const { calm, base } = sheet.pad;
  const right = Math.min(written, 0);
  const look = (col: number): string | null =>
    col - shift < written ? null : col - shift === place && !calm ? 'result bold' : 'result';
  const point = Math.min(written, guess === undefined ? written : place) < scale;
  if (written <= first || point)
    sheet.number('answer', working.quotient, {
      row,
      right: right + shift,
      scale: point ? scale - right : 0,
      look,
    });
  if (point && scale === right) sheet.point('answer', scale + shift, row);
  if (guess !== undefined)
    sheet.write(`guess:${place}:${guess}`, place + shift, row, cellText(guess, base), {
      look: 'result bold',
      appears: 'first',
    });
  if (lit && lit !== 'start') sheet.band('band:quotient', { col: place + shift, row });
  if (period) sheet.rule('period', row - 0.92, period.left + shift, period.right + shift, 'rule carry');
}

/** `broughtFrom` is the dividend's row, if this step brought the line's last digit down from it. */
function workingLine(
  sheet: Sheet,
  { id, digits, right, taken, end, look, rejected }: WorkingLine,
  row: number,
  broughtFrom?: number,
): void {
  const { calm } = sheet.pad;
  const left = right + digits.length - 1;
  sheet.number(id, digits, { row, right, look: () => (calm ? undefined : rejected ? 'error' : look) });
  // A remainder of zero stays on the page when a digit comes down beside it.
  for (const col of sheet.columns(left + 1, end ?? left))
    sheet.write(`${id}:${col}`, col, row, '0', { look: 'muted' });
  if (taken) sheet.write(`${id}:minus`, left + 1, row, '−', { shrink: 0.8 });
  if (rejected) sheet.rule(`${id}:struck`, row - 0.5, left, right, 'stroke error');
  else if (taken) sheet.rule(`${id}:rule`, row, left + 0.5, right, 'stroke');
  if (look && !taken) sheet.band('band:line', { col: left, row }, { col: right, row });
  const arrival =
    broughtFrom === undefined ? undefined : sheet.marks.find((mark) => mark.id === `${id}:${right}`);
  if (!arrival || (right < 0 && sheet.pad.notation !== 'bracket')) return;
  const [from, to] = [sheet.at(right, broughtFrom! + 0.45), sheet.at(right, row - 0.45)];
  arrival.from = sheet.at(right, broughtFrom!);
  sheet.marks.push(...arrow(`down:${right}`, from, from, to, 'first'));
}
