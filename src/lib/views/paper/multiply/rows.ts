import type { Numeral } from '../../../digits/digits.ts';
import { cellText } from '../../../language/numerals.ts';
import { PAGE } from '../../../routines/multiply/rows.ts';
import { callerOf, history, stepOf } from '../../../trace/lookup.ts';
import type { MomentOf } from '../../../trace/moment.ts';
import { droppedZeros, ROW, smallCarry } from '../parts/columns.ts';
import type { Painter } from '../parts/pad.ts';
import { Sheet } from '../parts/sheet.ts';
import { answerRow, carriesSoFar, factorSheet, ruleUnder } from './factors.ts';

/**
 * The rows of the page that begins with digit `shift` of b. Under b comes a row for carries,
 * and then, on later pages, the total of the pages before.
 */
function plan(b: Numeral, shift: number): { firstRow: number; answer: number; rows: number } {
  const firstRow = b.length === 1 ? ROW.answer : ROW.answer + 1 + Number(shift > 0);
  const answer = b.length === 1 ? firstRow : firstRow + Math.min(b.length - shift, PAGE);
  return { firstRow, answer, rows: answer + 2 };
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
  if (step.kind === 'start') return factorSheet(pad, { a, b, ...plan(b, 0), focus: { col: 0 } }).finish();
  const page = shown.page;
  const { j } = step;
  const shift = j + 1 - page.length;
  const i = 'i' in step ? step.i : undefined;
  const layout = plan(b, shift);
  const col = (i ?? (step.kind === 'new-row' ? 0 : a.length)) + j;
  const sheet = factorSheet(pad, { a, b, ...layout, focus: { col }, i, j });
  // The factors stay in sight, and the earliest rows give way.
  const hidden = Math.max(layout.firstRow + page.length - 1 - sheet.bottom, 0);
  const firstRow = layout.firstRow - hidden;
  const row = firstRow + page.length - 1;
  if (hidden || shift) sheet.skip(col, layout.firstRow - 1);
  const whole = step.kind === 'partial-product';
  const isLit = (at: number, col: number): boolean =>
    at === page.length - 1 && (whole ? col >= j : i !== undefined && col === i + j);
  partialProducts(sheet, page, { firstRow, shift, hidden }, (at, col) =>
    pad.finished ? 'result' : isLit(at, col) ? 'result bold' : undefined,
  );
  const { slide } = sheet;
  if (i !== undefined && i < a.length)
    sheet.band('band:a', { col: i + slide, row: ROW.carry }, { col: i + slide, row: ROW.a });
  sheet.band(
    'band:row',
    { col: (i ?? 0) + j, row },
    { col: whole ? j + shown.row.length - page.length : (i ?? 0) + j, row },
  );
  if (sheet.right < a.length + slide + Number(i !== undefined))
    for (const { i: from, carry } of carriesSoFar(moment, sheet))
      smallCarry(sheet, from + slide + 1, ROW.carry, carry, from + 1 === i);
  if (step.kind === 'carry') {
    const to = { col: step.i + slide + 1, row: ROW.carry };
    sheet.carry(`carry:${j}:${step.i}`, cellText(step.carry, pad.base), { col, row }, to);
  }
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
  const { firstRow, answer, rows } = plan(b, shift);
  const active = 'i' in step && !pad.finished ? step.i + shift : undefined;
  const product = shown.product;
  const col = active ?? (step.kind === 'trim' ? product.length : shift);
  // The place values are the first thing to go if room is short.
  const needed = rows - Number(rows > Sheet.mostRows(pad));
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
  if (!pad.amendments.scales) sheet.places(answer + 1, a.length + b.length - 1, 0);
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
