import type { Numeral } from '../../digits/digits.ts';
import type { CarryColumnsStep } from '../../routines/carry-columns.ts';
import { isWide, split } from '../../routines/cells.ts';
import type { ConvolutionStep } from '../../routines/multiply-convolution.ts';
import type { Moment } from '../../trace/moment.ts';
import { clamp } from '../shapes.ts';
import { droppedZeros, smallCarry } from './columns.ts';
import { answerRow, carriesSoFar, factorSheet, ruleUnder } from './factors.ts';
import type { Pad, Painter } from './pad.ts';
import { Sheet } from './sheet.ts';

const FIRST_ROW = 2;
/** The factors, the carries, the column sums and the answer. */
const FIXED_ROWS = 5;
const MOST_ROWS = 8;
/** Numbers of several digits are written a little smaller, so that neighbours do not run together. */
const SHRINK = 0.85;

interface Page {
  sheet: Sheet;
  /** The row of the column sums. The carries go just above it, and the answer just below. */
  sums: number;
}

/**
 * The factors, the latest rows of products, and the column sums, as of a step of the multiplication.
 * The FFT finds its column sums with no rows. `active` is the column being carried.
 */
export function columnPage(owner: Moment, pad: Pad, active?: number): Page {
  const { a, b, columns } = owner.shown as Record<string, Numeral>;
  const step = owner.step as ConvolutionStep;
  const hasRows = owner.frame.routine === 'multiply-convolution';
  const room = hasRows ? Math.min(b.length, clamp(Sheet.mostRows(pad) - FIXED_ROWS - 1, 2, MOST_ROWS)) : 0;
  const sums = FIRST_ROW + room + 1;
  const at = step.kind === 'product' ? step : undefined;
  const col = at ? at.i + at.j : active;
  const largest = Math.min(a.length, b.length) * (isWide(pad.base) ? pad.base : (pad.base - 1) ** 2);
  const sheet = factorSheet(pad, {
    a,
    b,
    top: 0,
    rows: sums + 2,
    answer: sums + 1,
    focus: { col: col ?? ('j' in step ? step.j : 0), row: at ? FIRST_ROW : sums },
    i: at?.i,
    j: at?.j,
    characters: Math.ceil(SHRINK * String(largest).length),
  });
  const begun = 'j' in step ? step.j + Number(step.kind !== 'full' && step.kind !== 'settled') : 0;
  const first = Math.max(begun - room, 0);
  for (let j = first; j < begun; j++) {
    const row = FIRST_ROW + j - first;
    const made = j === at?.j ? at.i + 1 : a.length;
    const isCut = first > 0 && j === first;
    for (const place of isCut ? sheet.columns(0, columns.length - 1) : sheet.columns(j, j + made)) {
      const text = isCut ? '⋮' : share(a, made, place - j, b.digitAt(j), pad.base);
      const look = isCut ? 'muted' : place === col && j === at?.j ? 'result bold' : undefined;
      if (text) sheet.write(`row${j}:${place}`, place, row, text, { look, shrink: SHRINK, appears: 'first' });
    }
  }
  if (hasRows) ruleUnder(sheet, sums - 2);
  for (const place of sheet.columns(0, columns.length - 1)) {
    // A column that no product has reached yet is left blank.
    if (at && place > col! && columns.digitAt(place) === 0) continue;
    const look = place === col && !pad.calm ? 'bold' : undefined;
    sheet.write(`sum:${place}`, place, sums, String(columns.digitAt(place)), {
      look,
      shrink: SHRINK,
      appears: 'first',
    });
  }
  if (at) {
    sheet.band('band:a', { col: at.i, row: 0 });
    sheet.band('band:b', { col: at.j, row: 1 });
    sheet.band('band', { col: col!, row: FIRST_ROW }, { col: col!, row: sums });
  }
  return { sheet, sums };
}

/** What a row has put in its column i, once it has multiplied `made` digits of a by y. */
function share(a: Numeral, made: number, i: number, y: number, base: number): string {
  if (!isWide(base)) return i < made ? String(a.digitAt(i) * y) : '';
  const { high } = split(a.digitAt(i - 1), y, 0, base);
  return i < made ? String(split(a.digitAt(i), y, 0, base).low + high) : String(high || '');
}

export const multiplyConvolution: Painter<ConvolutionStep> = (moment, pad) =>
  columnPage(moment, pad).sheet.finish();

export const carryColumns: Painter<CarryColumnsStep> = (moment, pad) => {
  const { step, frame } = moment;
  const product = moment.shown.product as Numeral;
  const i = 'i' in step && !pad.calm ? step.i : undefined;
  const { sheet, sums } = columnPage(moment.at(frame.caller)!, pad, i);
  ruleUnder(sheet, sums);
  answerRow(sheet, product, sums + 1, i);
  if (i !== undefined) sheet.band('band', { col: i, row: sums - 1 }, { col: i, row: sums + 1 });
  for (const { i: from, carry } of carriesSoFar(moment, sheet))
    smallCarry(sheet, from + 1, sums - 1, carry, from + 1 === i);
  if (step.kind === 'carry') {
    const [from, to] = [
      { col: step.i, row: sums + 1 },
      { col: step.i + 1, row: sums - 1 },
    ];
    sheet.carry(`carry:${step.i}`, String(step.carry), from, to);
  }
  droppedZeros(sheet, moment, product, sums + 1);
  return sheet.finish();
};
