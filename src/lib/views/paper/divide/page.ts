import type { Numeral } from '../../../digits/digits.ts';
import { signOf } from '../../../language/notation.ts';
import { cellText } from '../../../language/numerals.ts';
import type { Mark } from '../../marks.ts';
import { arrow, line } from '../../shapes.ts';
import type { Pad } from '../parts/pad.ts';
import { Sheet } from '../parts/sheet.ts';
import { fit } from '../parts/squares.ts';
import { firstFit, forCycle, linesThatFit, plan, type Places, type Plan } from './layout.ts';
import { withUnits } from './digits.ts';
import { markPeriod } from './period.ts';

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
export interface DivisionPage extends Places {
  quotient: Numeral;
  /** The column of the digit being found. */
  place: number;
  /** The lowest column that the quotient has a digit in; above `first` while it has none. */
  written: number;
  guess?: number;
  /** How many last digits an estimate leaves aside, in the divisor and in what is divided. */
  covered?: number;
  /** The latest lines, in order, and whether earlier ones are left out. */
  lines: WorkingLine[];
  skipped: boolean;
  /** The remainder that a cycle began with, if it lies above the lines left out. */
  earlier?: WorkingLine;
  /** How many lines there will be in the end. */
  lineCount: number;
  /** The columns of the quotient that repeat. */
  period?: { left: number; right: number };
  /** What this step is about: the start, the leading digits taken, a digit brought down, or the divisor at work. */
  lit?: 'start' | 'taken' | 'brought' | 'divisor';
}

/** Draws a long division in the pad's notation. */
export function longDivision(pad: Pad, working: DivisionPage): Mark[] {
  const { a, b, scale, place, last, lines, lineCount, skipped, earlier, period, covered, lit } = working;
  const at = plan(pad, working);
  const { shift } = at;
  const left = Math.max(a.length, scale + 1, at.b + b.length - 1);
  const shown = period ? lineCount : Math.min(lineCount, linesThatFit(pad, lineCount) + 1);
  const rows = Math.max(at.row, at.quotientRow) + 1 + Math.max(shown, 1);
  const extent = { left, right: Math.min(last + shift, last, at.b, 0), rows, fromLeft: true };
  const paper = period && lines.length > 0 ? forCycle(pad, extent) : pad;
  // Where the quotient would be too far from the working to see both, it goes above instead.
  const { across, columns } = fit(paper, extent);
  if (shift && across < Math.min(3 - shift, columns))
    return longDivision({ ...pad, notation: 'overline' }, working);
  const focus =
    lit === 'start'
      ? { col: a.length - 1 }
      : { col: place + shift, also: pad.finished || lines.length > 0 ? left : place + b.length + 1 };
  const sheet = new Sheet(paper, extent, focus);
  const active = pad.finished ? undefined : lit;

  // Until something is taken away, what remains is the top of the dividend itself.
  const holdsRest = !pad.finished && !skipped && lines.length < 2;
  const zeros = Math.max(-Math.max(place, at.end), 0);
  const padded: Numeral = {
    length: Math.max(a.length, scale + 1) + zeros,
    digitAt: (index) => a.digitAt(index - zeros),
  };
  // In 1 ÷ 7, the remainder that comes up again is the dividend itself.
  const recurs = period?.left === -1 && firstFit(a, b) < 0;
  const look = (col: number): string | undefined => {
    if (active === 'start') return 'first';
    if (active === 'brought' && col === place && (col >= 0 || working.lastZero !== undefined))
      return 'first bold';
    if (recurs && col >= 0 && !pad.finished) return 'carry bold';
    if (holdsRest && col >= place && working.lastZero === undefined) return 'carry bold';
    return col < 0 ? 'muted' : undefined;
  };
  sheet.number('dividend', padded, { row: at.row, right: -zeros, scale: scale + zeros, look });
  sheet.number('divisor', b, {
    row: at.row,
    right: at.b,
    look: () => (active === 'divisor' || active === 'taken' ? 'second bold' : active && 'second'),
  });
  if (recurs) sheet.band('band:earlier', { col: a.length - 1, row: at.row }, { col: 0, row: at.row });
  frame(sheet, working, at);
  quotient(sheet, working, at.quotientRow, shift);

  // Lines that have moved to the right pass under a gallows' quotient.
  const firstRow = skipped ? Math.max(at.row, at.quotientRow) + (earlier ? 3 : 2) : at.row + 1;
  if (earlier) workingLine(sheet, earlier, firstRow - 2);
  if (covered) {
    cover(sheet, 'divisor', at.b, covered, at.row);
    cover(sheet, 'rest', place, covered, lines.length ? firstRow + lines.length - 1 : at.row);
  }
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

/** Shades the last `count` digits of a number, as a thumb would cover them. */
function cover(sheet: Sheet, name: string, right: number, count: number, row: number): void {
  sheet.band(`covered:${name}`, { col: right + count - 1, row }, { col: right, row }, 'track');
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
    sheet.number(
      'answer',
      point && !finished ? withUnits(working.quotient, scale - right) : working.quotient,
      {
        row,
        right: right + shift,
        scale: point ? scale - right : 0,
        growsLow: true,
        look,
      },
    );
  if (point && scale === right) sheet.point('answer', scale + shift, row);
  if (guess !== undefined)
    sheet.write(`guess:${place}:${guess}`, place + shift, row, cellText(guess, base), {
      look: 'result bold',
      appears: 'first',
    });
  if (lit && lit !== 'start') sheet.band('band:quotient', { col: place + shift, row });
  if (!period) return;
  const [from, to] = [period.left + shift, period.right + shift];
  // No digit may follow a period in brackets, so once it is copied out it is only shaded.
  if (written < period.right && sheet.pad.speaker.text('mark.period') === 'brackets')
    sheet.band('band:period', { col: from, row }, { col: to, row }, 'tinted carry');
  else markPeriod(sheet, row, from, to);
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
    look: (col) =>
      finished ? undefined : rejected ? 'error' : recurs && col >= (end ?? right) ? 'carry bold' : look,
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
