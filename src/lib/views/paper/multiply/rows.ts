import type { Numeral } from '../../../digits/digits.ts';
import { isWorthTelling, type Meeting } from '../../../language/narration/multiply/worth.ts';
import { signOf } from '../../../language/notation.ts';
import { cellLength, cellText, figureText, worthOf } from '../../../language/numerals.ts';
import type { Part, Role } from '../../../language/speaker.ts';
import { areaCells } from '../../../routines/multiply/grid.ts';
import { PAGE } from '../../../routines/multiply/rows.ts';
import { callerOf, history, stepOf } from '../../../trace/lookup.ts';
import type { MomentOf } from '../../../trace/moment.ts';
import { fittedSize, textWidth } from '../../shapes.ts';
import { droppedZeros, ROW, smallCarry } from '../parts/columns.ts';
import type { Pad, Painter } from '../parts/pad.ts';
import { Sheet } from '../parts/sheet.ts';
import { answerRow, carriesSoFar, factorSheet, namedColumns, ruleUnder, type Factors } from './factors.ts';

/** A product of up to this many characters is in sight whole, on any paper. */
const SHORT_PRODUCT = 10;

/**
 * The rows of the page that begins with digit `shift` of b. Under b comes a row for the sum's carries,
 * and then, on later pages, the total of the pages before. Place values head a short product, where they
 * serve the factors too. The factors of a long one may leave their columns, so it has them at its foot.
 */
function plan(
  pad: Pad,
  a: Numeral,
  b: Numeral,
  shift: number,
): Record<'firstRow' | 'answer' | 'places' | 'rows', number> {
  const firstRow = b.length === 1 ? ROW.answer : ROW.answer + 1 + Number(shift > 0);
  const answer = b.length === 1 ? firstRow : firstRow + Math.min(b.length - shift, PAGE);
  const isHeaded = b.length > 1 && (a.length + b.length) * cellLength(pad.base) <= SHORT_PRODUCT;
  return {
    firstRow,
    answer,
    places: isHeaded ? ROW.carry + 0.3 : answer + 1,
    rows: answer + (isHeaded ? 1 : 2),
  };
}

/** What two digits are really worth, such as 40 × 80 = 3200, in the row that is free until the sum. */
function worthNote(sheet: Sheet, { i, j, x, y }: Meeting): void {
  const { base, speaker } = sheet.pad;
  const part = (cells: number[], places: number, role?: Role): Part => ({
    text: figureText(worthOf(cells, places), base),
    role,
  });
  const text = [
    part([x], i, 'first'),
    { text: ` ${signOf(speaker, 'multiply')} ` },
    part([y], j, 'second'),
    { text: ' = ' },
    part(areaCells(x, y, base), i + j),
  ];
  const at = sheet.at((sheet.left + sheet.right) / 2, ROW.answer);
  const size = fittedSize(text, (sheet.left - sheet.right + 0.5) * sheet.pitch, 0.46 * sheet.cell);
  const [width, height] = [textWidth(text, size) + size, 0.7 * sheet.cell];
  sheet.marks.push(
    { type: 'box', id: 'worth:box', ...at, width, height, radius: height / 4, look: 'ring' },
    { type: 'text', id: 'worth', ...at, text, size },
  );
}

/** The zeros that only shift a row are written faintly. The first `hidden` rows are left out. */
function partialProducts(
  sheet: Sheet,
  rows: Numeral[],
  { firstRow, shift, hidden }: Record<'firstRow' | 'shift' | 'hidden', number>,
  look: (at: number, col: number) => string | undefined,
): void {
  rows.forEach((row, at) => {
    if (at < hidden) return;
    sheet.number(firstRow === ROW.answer && !hidden ? 'answer' : `row${shift + at}`, row, {
      row: firstRow + at,
      right: shift,
      look: (col) => look(at, col) ?? (col < shift + at ? 'muted' : undefined),
    });
  });
}

export const multiplyRows: Painter<'multiply-rows'> = (moment, pad) => {
  const { step, shown } = moment;
  const { a, b } = shown;
  const page = step.kind === 'start' ? [] : shown.page;
  const j = 'j' in step ? step.j : undefined;
  const shift = j === undefined ? 0 : j + 1 - page.length;
  const i = 'i' in step ? step.i : undefined;
  const layout = plan(pad, a, b, shift);
  const isDone = step.kind === 'partial-product';
  const col = (i ?? (isDone ? a.length : 0)) + (j ?? 0);
  const focus = { col: col + Number(step.kind === 'carry') };
  const whole: Factors['whole'] = j === undefined ? ['a', 'b'] : i === undefined ? ['a'] : [];
  const sheet = factorSheet(pad, { a, b, ...layout, focus, i, j, whole });
  const named = pad.finished || isDone || j === undefined ? [] : namedColumns(step.kind, col);
  if (!pad.amendments.scales) sheet.places(layout.places, a.length + b.length - 1, 0, 0, named);
  if (j === undefined) return sheet.finish();
  // One row has its carries over a, as a sum does. Shifted rows have theirs just below, in their own columns.
  const isAlone = b.length === 1;
  // The factors stay in sight, and the earliest rows give way.
  const hidden = Math.max(layout.firstRow + page.length - Number(isAlone) - sheet.bottom, 0);
  const firstRow = layout.firstRow - hidden;
  const row = firstRow + page.length - 1;
  if (hidden || shift) sheet.skip(col, Math.min(layout.firstRow - 1, row - 1));
  const isLit = (at: number, col: number): boolean =>
    at === page.length - 1 && (isDone ? col >= j : i !== undefined && col === i + j);
  partialProducts(sheet, page, { firstRow, shift, hidden }, (at, col) =>
    pad.finished ? 'result' : isLit(at, col) ? 'result bold' : undefined,
  );
  if (i !== undefined && i < a.length)
    sheet.band(
      'band:a',
      { col: i + sheet.slide, row: isAlone ? ROW.carry : ROW.a },
      { col: i + sheet.slide, row: ROW.a },
    );
  sheet.band(
    'band:row',
    { col: (i ?? 0) + j, row },
    { col: isDone ? j + shown.row.length - page.length : (i ?? 0) + j, row },
  );
  for (const { i: from, carry } of carriesSoFar(moment, sheet))
    smallCarry(sheet, from + j + 1, isAlone ? ROW.carry : row + 0.7, carry, from + 1 === i);
  if (step.kind === 'carry') {
    const [id, text] = [`carry:${j}:${step.i}`, cellText(step.carry, pad.base)];
    if (isAlone) sheet.carry(id, text, { col, row }, { col: col + 1, row: ROW.carry });
    else sheet.carryDown(id, text, { col, row });
  }
  if ('x' in step && !isAlone && !hidden && !pad.finished && isWorthTelling(step, pad.base))
    worthNote(sheet, step);
  return sheet.finish();
};

/** The total of the earlier pages. Memory writes over it, so the steps that did so supply its digits. */
function earlierTotal(moment: MomentOf<'add-rows'>, sheet: Sheet, row: number, active?: number): void {
  const product = moment.shown.product;
  const overwritten = new Map<number, number>();
  let { length } = product;
  for (const { step } of history(moment)) {
    if (!('i' in step)) continue;
    const col = step.i + step.shift;
    if (col < sheet.right) break;
    if (step.before === undefined) length = Math.min(length, col);
    else overwritten.set(col, step.before);
  }
  const total = { length, digitAt: (col: number) => overwritten.get(col) ?? product.digitAt(col) };
  sheet.number('earlier', total, { row, look: (col) => (col === active ? 'result bold' : 'result') });
}

export const addRows: Painter<'add-rows'> = (moment, pad) => {
  const { step, shown } = moment;
  const { a, b } = callerOf(moment, 'multiply-rows').shown;
  const { shift } = stepOf(moment, 'start');
  const { firstRow, answer, places, rows } = plan(pad, a, b, shift);
  const active = 'i' in step && !pad.finished ? step.i + shift : undefined;
  const product = shown.product;
  const col = active ?? (step.kind === 'trim' ? product.length : shift);
  // The place values are the first thing to go if room is short.
  const needed = rows - Number(places > answer && rows > Sheet.mostRows(pad));
  const sheet = factorSheet(pad, { a, b, rows: needed, answer, focus: { col, row: answer } });
  // On short paper the carries come down to the top row in sight, over a sign that rows are left out.
  const carries = Math.max(ROW.answer, sheet.top);
  const isCut = carries > ROW.answer;
  if (isCut) sheet.skip(pad.finished ? product.length - 1 : col, carries + 1);
  else if (shift) earlierTotal(moment, sheet, firstRow - 1, active);
  const hidden = isCut ? carries + 2 - firstRow : 0;
  partialProducts(sheet, shown.rows, { firstRow, shift, hidden }, (_, col) =>
    col === active ? 'bold' : undefined,
  );
  ruleUnder(sheet, answer - 1);
  const reached = pad.finished || step.kind === 'trim' ? product.length : (active ?? shift - 1) + 1;
  answerRow(sheet, product, answer, active, reached);
  if (!pad.amendments.scales)
    sheet.places(places, a.length + b.length - 1, 0, 0, namedColumns(step.kind, active));
  if (active !== undefined) sheet.band('band', { col: active, row: carries }, { col: active, row: answer });
  for (const { i, carry } of carriesSoFar(moment, sheet))
    smallCarry(sheet, i + shift + 1, carries, carry, i + shift + 1 === active);
  if (step.kind === 'carry') {
    const text = cellText(step.carry, pad.base);
    sheet.carry(`carry:${active}`, text, { col, row: answer }, { col: col + 1, row: carries });
  }
  droppedZeros(sheet, moment, product, answer);
  return sheet.finish();
};
