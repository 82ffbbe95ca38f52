import type { Numeral } from '../../digits/digits.ts';
import { cellText } from '../../language/numerals.ts';
import type { AddRowsStep } from '../../routines/add-rows.ts';
import { PAGE, type RowsStep } from '../../routines/multiply-rows.ts';
import { latestOf } from '../../trace/moment.ts';
import { droppedZeros, ROW, smallCarry } from './columns.ts';
import { carryColumns, multiplyConvolution } from './convolution.ts';
import { answerRow, carriesSoFar, factorSheet, ruleUnder } from './factors.ts';
import { multiplyFft, transform } from './fft.ts';
import { multiplyKaratsuba } from './karatsuba.ts';
import type { Pad, Painter, PaperTable } from './pad.ts';
import { multiplyRepeated } from './repeated.ts';
import type { Sheet, Square } from './sheet.ts';
import { multiplySmall } from './small.ts';

/** Where the parts of a long multiplication go. Between b and the partial products is a row for their carries. */
function plan(b: Numeral): { firstRow: number; answer: number } {
  if (b.length === 1) return { firstRow: ROW.answer, answer: ROW.answer };
  return { firstRow: ROW.b + 2, answer: ROW.b + 2 + Math.min(b.length, PAGE) };
}

/** The two factors and the partial products of one page, which begins with digit `shift` of b. */
function factors(
  pad: Pad,
  a: Numeral,
  b: Numeral,
  focus: Partial<Square>,
  lit: { i?: number; j?: number } = {},
): Sheet {
  const { answer } = plan(b);
  return factorSheet(pad, { a, b, rows: answer + 2, answer, focus, ...lit });
}

/** The zeros that only shift a row are written faintly. */
function partialProducts(
  sheet: Sheet,
  rows: Numeral[],
  firstRow: number,
  shift: number,
  look: (at: number, col: number) => string | undefined,
): void {
  rows.forEach((row, at) => {
    const name = firstRow === ROW.answer ? 'answer' : `row${shift + at}`;
    sheet.number(name, row, {
      row: firstRow + at,
      right: shift,
      look: (col) => look(at, col) ?? (col < shift + at ? 'muted' : undefined),
    });
  });
}

const multiplyRows: Painter<RowsStep> = (moment, pad) => {
  const { step, shown } = moment;
  const { a, b } = shown as Record<string, Numeral>;
  if (step.kind === 'start') return factors(pad, a, b, { col: 0 }).finish();
  const page = shown.page as Numeral[];
  const { j } = step;
  const i = 'i' in step ? step.i : undefined;
  const { firstRow } = plan(b);
  const row = firstRow + page.length - 1;
  const sheet = factors(
    pad,
    a,
    b,
    { col: (i ?? (step.kind === 'new-row' ? 0 : a.length)) + j, row },
    { i, j },
  );
  const whole = step.kind === 'partial-product';
  const isLit = (at: number, col: number): boolean =>
    at === page.length - 1 && (whole ? col >= j : i !== undefined && col === i + j);
  partialProducts(sheet, page, firstRow, j + 1 - page.length, (at, col) =>
    pad.calm ? 'result' : isLit(at, col) ? 'result bold' : undefined,
  );
  sheet.band('band:b', { col: j, row: ROW.b });
  if (i !== undefined && i < a.length)
    sheet.band('band:a', { col: i, row: ROW.carry }, { col: i, row: ROW.a });
  sheet.band(
    'band:row',
    { col: (i ?? 0) + j, row },
    { col: whole ? j + page.at(-1)!.length - page.length : (i ?? 0) + j, row },
  );
  for (const { i: from, carry } of carriesSoFar(moment, sheet))
    smallCarry(sheet, from + 1, ROW.carry, carry, from + 1 === i);
  if (step.kind === 'carry') {
    const text = cellText(step.carry, pad.base);
    sheet.carry(`carry:${j}:${step.i}`, text, { col: step.i + j, row }, { col: step.i + 1, row: ROW.carry });
  }
  return sheet.finish();
};

const addRows: Painter<AddRowsStep> = (moment, pad) => {
  const { step, shown } = moment;
  const { a, b } = latestOf(moment, 'multiply-rows')!.shown as Record<string, Numeral>;
  const { shift } = moment.at(moment.frame.first)!.step as Extract<AddRowsStep, { kind: 'start' }>;
  const { firstRow, answer } = plan(b);
  const active = 'i' in step && !pad.calm ? step.i + shift : undefined;
  const product = shown.product as Numeral;
  const sheet = factors(pad, a, b, {
    col: active ?? (step.kind === 'trim' ? product.length : shift),
    row: answer,
  });
  partialProducts(sheet, shown.rows as Numeral[], firstRow, shift, (_, col) =>
    col === active ? 'bold' : undefined,
  );
  ruleUnder(sheet, answer - 1);
  answerRow(sheet, product, answer, active);
  if (!pad.dress.scales) sheet.places(answer + 1, a.length + b.length - 1, 0);
  if (active !== undefined)
    sheet.band('band', { col: active, row: firstRow - 1 }, { col: active, row: answer });
  for (const { i, carry } of carriesSoFar(moment, sheet))
    smallCarry(sheet, i + shift + 1, firstRow - 1, carry, i + shift + 1 === active);
  if (step.kind === 'carry') {
    const text = cellText(step.carry, pad.base);
    sheet.carry(
      `carry:${active}`,
      text,
      { col: active!, row: answer },
      { col: active! + 1, row: firstRow - 1 },
    );
  }
  droppedZeros(sheet, moment, product, answer);
  return sheet.finish();
};

export const products: PaperTable = {
  'multiply-rows': { paint: multiplyRows },
  'add-rows': { paint: addRows },
  'multiply-small': { paint: multiplySmall },
  'multiply-repeated': { paint: multiplyRepeated },
  'multiply-convolution': { paint: multiplyConvolution },
  'carry-columns': { paint: carryColumns },
  'multiply-karatsuba': { paint: multiplyKaratsuba },
  'multiply-fft': { paint: multiplyFft },
  transform: { paint: transform },
};
