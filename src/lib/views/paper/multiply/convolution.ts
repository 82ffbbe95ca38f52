import { isWide, split } from '../../../routines/cells.ts';
import { callerOf } from '../../../trace/lookup.ts';
import type { MomentOf } from '../../../trace/moment.ts';
import { clamp } from '../../shapes.ts';
import { droppedZeros, smallCarry } from '../parts/columns.ts';
import type { Pad, Painter } from '../parts/pad.ts';
import { Sheet } from '../parts/sheet.ts';
import { answerRow, carriesSoFar, factorSheet, ruleUnder } from './factors.ts';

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
export function columnPage(
  owner: MomentOf<'multiply-convolution' | 'multiply-fft'>,
  pad: Pad,
  active?: number,
): Page {
  const { a, b, columns } = owner.shown;
  const { step } = owner;
  const hasRows = owner.frame.routine === 'multiply-convolution';
  // In the widest bases a row takes two lines: the low parts of its products, and the high parts.
  const lines = isWide(pad.base) ? 2 : 1;
  const fitting = clamp(Sheet.mostRows(pad) - FIXED_ROWS - 1, 2 * lines, MOST_ROWS);
  const room = hasRows ? Math.min(b.length, Math.floor(fitting / lines)) : 0;
  const sums = FIRST_ROW + room * lines + 1;
  const hasPlaces = hasRows && sums + 2 < Sheet.mostRows(pad);
  const at = step.kind === 'product' ? step : undefined;
  const col = at ? at.i + at.j : active;
  const largest = Math.min(a.length, b.length) * (isWide(pad.base) ? pad.base : (pad.base - 1) ** 2);
  const sheet = factorSheet(pad, {
    a,
    b,
    top: 0,
    rows: sums + 2 + Number(hasPlaces),
    answer: sums + 1,
    focus: { col: col ?? ('j' in step ? step.j : 0), row: at ? 0 : sums },
    i: at?.i,
    j: hasRows && 'j' in step && active === undefined ? step.j : undefined,
    whole: step.kind === 'start' ? ['a', 'b'] : [],
    characters: Math.ceil(SHRINK * String(largest).length),
  });
  const begun = 'j' in step ? step.j + Number(step.kind !== 'full' && step.kind !== 'settled') : 0;
  const first = Math.max(begun - room, 0);
  for (let j = first; j < begun; j++) {
    const made = j === at?.j ? at.i + 1 : a.length;
    const isCut = first > 0 && j === first;
    for (let part = 0; part < (isCut ? 1 : lines); part++) {
      const [row, low] = [FIRST_ROW + (j - first) * lines + part, j + part];
      for (const place of isCut ? sheet.columns(0, columns.length - 1) : sheet.columns(low, low + made - 1)) {
        const text = isCut ? '⋮' : share(a.digitAt(place - low), b.digitAt(j), pad.base, part);
        const look = isCut ? 'muted' : place - part === col && j === at?.j ? 'result bold' : undefined;
        const style = { look, shrink: SHRINK, appears: 'first' } as const;
        if (text) sheet.write(`row${j}:${part}:${place}`, place, row, text, style);
      }
    }
  }
  if (hasPlaces && !pad.amendments.scales)
    sheet.places(sums + 2, a.length + b.length - 1, 0, 0, col === undefined ? [] : [col]);
  if (hasRows) ruleUnder(sheet, sums - 2);
  for (const place of sheet.columns(0, columns.length - 1)) {
    // A column that no product has reached yet is left blank.
    if (at && place > at.i + at.j && columns.digitAt(place) === 0) continue;
    const look = place === col && !pad.finished ? 'bold' : undefined;
    sheet.write(`sum:${place}`, place, sums, String(columns.digitAt(place)), {
      look,
      shrink: SHRINK,
      appears: 'first',
    });
  }
  if (at) {
    sheet.band('band:a', { col: at.i + sheet.slide, row: 0 });
    sheet.band('band', { col: at.i + at.j, row: FIRST_ROW }, { col: at.i + at.j, row: sums });
  }
  return { sheet, sums };
}

/** A product, or in the widest bases its low part (0) or its high part (1). */
function share(x: number, y: number, base: number, part: number): string {
  if (!isWide(base)) return String(x * y);
  const { high, low } = split(x, y, 0, base);
  return String(part ? high || '' : low);
}

export const multiplyConvolution: Painter<'multiply-convolution'> = (moment, pad) =>
  columnPage(moment, pad).sheet.finish();

export const carryColumns: Painter<'carry-columns'> = (moment, pad) => {
  const { step } = moment;
  const product = moment.shown.product;
  const i = 'i' in step && !pad.finished ? step.i : undefined;
  const { sheet, sums } = columnPage(callerOf(moment, 'multiply-convolution', 'multiply-fft'), pad, i);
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
