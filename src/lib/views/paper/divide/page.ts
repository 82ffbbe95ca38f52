import type { Numeral } from '../../../digits/digits.ts';
import { signOf } from '../../../language/notation.ts';
import { cellText } from '../../../language/numerals.ts';
import type { Mark } from '../../marks.ts';
import { arrow, line } from '../../shapes.ts';
import type { Pad } from '../parts/pad.ts';
import { Sheet } from '../parts/sheet.ts';
import { fit } from '../parts/squares.ts';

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
  /** A remainder that has now come up again. */
  recurs?: boolean;
}

/** A long division as it stands, whatever the method that finds its digits. */
export interface DivisionPage {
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

/** Two rounds, and the remainder that they began with. */
const FEW_LINES = 5;

/** Where a notation puts things. */
interface Plan {
  /** The row of the dividend, and the last column that is kept for it and its zeros. */
  row: number;
  end: number;
  /** The column of the divisor's last digit. */
  b: number;
  /** The quotient's row, and how far its digits are from the columns that they belong to. */
  quotientRow: number;
  shift: number;
}

function plan({ notation }: Pad, working: DivisionPage): Plan {
  const { a, b, first, last, scale } = working;
  const above = { row: 1, quotientRow: 0, shift: 0 };
  if (notation === 'bracket') return { ...above, end: -Infinity, b: Math.max(a.length, scale + 1) + 1 };
  const end = Math.min(Math.max(firstFit(a, b), last), 0);
  const after = end - 1 - b.length;
  if (notation === 'overline') return { ...above, end, b: after };
  const isUnder = notation === 'gallows';
  const shift = (isUnder ? end : after) - 2 - Math.max(first, scale);
  return { row: 0, end, b: after, quotientRow: Number(isUnder), shift };
}

/** The column where b first goes into a. It is below 0 if a needs zeros for that, as in 1.0 ÷ 6. */
function firstFit(a: Numeral, b: Numeral): number {
  const col = a.length - b.length;
  let place = b.length - 1;
  while (col <= 0 && place > 0 && a.digitAt(place + col) === b.digitAt(place)) place--;
  return a.digitAt(place + col) < b.digitAt(place) ? col - 1 : col;
}

/** How many lines of working are shown. If some must be left out anyway, a wide pad shows fewer, and larger. */
export function linesThatFit(pad: Pad, lineCount: number): number {
  const most = Math.max(Sheet.mostRows(pad) - 3, 2);
  return lineCount > most && pad.width > 1.5 * pad.height ? Math.min(most, FEW_LINES) : most;
}

/** Draws a long division in the pad's notation. */
export function longDivision(pad: Pad, working: DivisionPage): Mark[] {
  const { a, b, scale, place, last, lines, skipped, lit } = working;
  const at = plan(pad, working);
  const { shift } = at;
  const left = Math.max(a.length, scale + 1, at.b + b.length - 1);
  const rows =
    Math.max(at.row, at.quotientRow) +
    1 +
    Math.max(Math.min(working.lineCount, linesThatFit(pad, working.lineCount) + 1), 1);
  const extent = { left, right: Math.min(last + shift, last, at.b, 0), rows, fromLeft: true };
  // Where the quotient would be too far from the working to see both, it goes above instead.
  const { across, columns } = fit(pad, extent);
  if (shift && across < Math.min(3 - shift, columns))
    return longDivision({ ...pad, notation: 'overline' }, working);
  const focus =
    lit === 'start'
      ? { col: a.length - 1 }
      : { col: place + shift, also: pad.finished || lines.length > 0 ? left : place + b.length + 1 };
  const sheet = new Sheet(pad, extent, focus);
  const active = pad.finished ? undefined : lit;

  const inUse = (col: number): boolean =>
    active === 'brought' ? col === place : lines.length < 2 && !skipped && active !== 'start' && col >= place;
  const zeros = Math.max(-Math.max(place, at.end), 0);
  const padded: Numeral = { length: a.length + zeros, digitAt: (index) => a.digitAt(index - zeros) };
  const look = (col: number): string | undefined =>
    active && inUse(col) ? `${active === 'brought' ? 'first' : 'carry'} bold` : col < 0 ? 'muted' : undefined;
  sheet.number('dividend', padded, { row: at.row, right: -zeros, scale: scale + zeros, look });
  sheet.number('divisor', b, {
    row: at.row,
    right: at.b,
    look: () => (active === 'divisor' || active === 'taken' ? 'second bold' : undefined),
  });
  // In 1 ÷ 7, the remainder that comes up again is the dividend itself.
  if (working.period?.left === -1 && firstFit(a, b) < 0)
    sheet.band('band:earlier', { col: a.length - 1, row: at.row }, { col: 0, row: at.row });
  frame(sheet, working, at);
  quotient(sheet, working, at.quotientRow, shift);

  // Lines that have moved to the right pass under a gallows' quotient.
  const firstRow = skipped ? Math.max(at.row, at.quotientRow) + 2 : at.row + 1;
  if (skipped) sheet.skip(lines[0]?.right ?? place, firstRow - 1);
  lines.forEach((each, index) =>
    workingLine(
      sheet,
      each,
      firstRow + index,
      active === 'brought' && index === lines.length - 1 && place >= at.end ? at.row : undefined,
    ),
  );
  return sheet.finish();
}

function frame(sheet: Sheet, { a, scale, last }: DivisionPage, at: Plan): void {
  const { notation, speaker } = sheet.pad;
  const top = Math.max(a.length - 1, scale);
  const sign = at.end - 1;
  if (notation === 'bracket') {
    const { cell, pitch } = sheet;
    const reach = 0.5 * cell;
    const corner = sheet.at(top + 0.5, 0.5);
    sheet.rule('roof', 0, top, Math.min(last, 0));
    const d = `M0 0H${-Math.min(reach, pitch)}q${0.4 * cell} ${cell / 2} 0 ${cell}`;
    if (sheet.sees(top + 1)) sheet.marks.push({ type: 'path', id: 'bracket', ...corner, d, look: 'rule' });
  } else if (notation === 'gallows') {
    if (sheet.sees(sign)) sheet.marks.push(line('post', sheet.at(sign, -0.5), sheet.at(sign, 1.5), 'rule'));
    sheet.rule('beam', 0, sign - 0.5, Math.min(at.b, last + at.shift));
  } else {
    sheet.write('operator', sign, at.row, notation === 'overline' ? ':' : signOf(speaker, 'divide'));
    if (notation === 'overline') sheet.rule('roof', 0, top, Math.min(last, 0));
    else sheet.write('equals', at.b - 1, 0, '=');
  }
}

function quotient(sheet: Sheet, working: DivisionPage, row: number, shift: number): void {
  const { scale, first, place, written, guess, period, lit } = working;
  const { finished, base } = sheet.pad;
  const right = Math.min(written, 0);
  const look = (col: number): string | null =>
    col - shift < written ? null : col - shift === place && !finished ? 'result bold' : 'result';
  const point = Math.min(written, guess === undefined ? written : place) < scale;
  if (written <= first || point)
    sheet.number('answer', working.quotient, {
      row,
      right: right + shift,
      scale: point ? scale - right : 0,
      growsLow: true,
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
  { id, digits, right, taken, end, look, rejected, recurs }: WorkingLine,
  row: number,
  broughtFrom?: number,
): void {
  const { finished } = sheet.pad;
  const left = right + digits.length - 1;
  sheet.number(id, digits, {
    row,
    right,
    growsLow: true,
    look: () => (finished ? undefined : rejected ? 'error' : look),
  });
  // A remainder of zero stays on the page when a digit comes down beside it.
  for (const col of sheet.columns(left + 1, end ?? left))
    sheet.write(`${id}:${col}`, col, row, '0', { look: 'muted' });
  if (taken) sheet.write(`${id}:minus`, left + 1, row, '−', { shrink: 0.8 });
  if (rejected) sheet.rule(`${id}:struck`, row - 0.5, left, right, 'stroke error');
  else if (taken) sheet.rule(`${id}:rule`, row, left + 0.5, right, 'stroke');
  if (recurs) sheet.band('band:earlier', { col: left, row }, { col: end ?? right, row });
  if (look && !taken) sheet.band('band:line', { col: left, row }, { col: right, row });
  if (broughtFrom === undefined) return;
  const arrival = sheet.marks.find((mark) => mark.id === `${id}:${right}`);
  if (!arrival) return;
  const [from, to] = [sheet.at(right, broughtFrom + 0.45), sheet.at(right, row - 0.45)];
  arrival.from = sheet.at(right, broughtFrom);
  sheet.marks.push(...arrow(`down:${right}`, from, from, to, 'first'));
}
