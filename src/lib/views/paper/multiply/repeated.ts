import type { Numeral } from '../../../digits/digits.ts';
import { signOf } from '../../../language/notation.ts';
import { isZero } from '../../../routines/cells.ts';
import { history } from '../../../trace/lookup.ts';
import { clamp } from '../../shapes.ts';
import type { Painter } from '../parts/pad.ts';
import { Sheet } from '../parts/sheet.ts';
import { answerRow, factorSheet, namedColumns, shiftedRow, type Factors } from './factors.ts';

const UNDER_FACTORS = 2;
const MOST_ADDITIONS = 4;
const FARTHEST_BACK = 40;

/** One addition on the page. It has no total while it is only about to be made. */
interface Addition {
  j: number;
  original: Numeral;
  product?: Numeral;
}

/** A running total, with the latest few additions that made it. */
export const multiplyRepeated: Painter<'multiply-repeated'> = (moment, pad) => {
  const { step } = moment;
  const { a, b, product } = moment.shown;
  let wanted = 0;
  for (let place = 0; place < Math.min(b.length, FARTHEST_BACK); place++) wanted += b.digitAt(place);
  const fitting = Math.floor((Sheet.mostRows(pad) - UNDER_FACTORS - 3) / 2);
  const room = clamp(b.length > FARTHEST_BACK ? fitting : Math.min(wanted, fitting), 1, MOST_ADDITIONS);
  const additions: Addition[] = step.kind === 'shift' && step.y ? [{ j: step.j, original: product }] : [];
  for (const { step: each, index } of history(moment)) {
    if (additions.length === room || moment.index - index > FARTHEST_BACK) break;
    if (each.kind === 'add') additions.unshift(each);
  }
  // If some additions will have to go, a row is kept to say so.
  const firstTotal = UNDER_FACTORS + Number(wanted > room || b.length > FARTHEST_BACK);
  const j = 'j' in step ? step.j : undefined;
  const last = firstTotal + 2 * additions.length;
  const needed = firstTotal + 2 * room + 1;
  // The place values are written if a row can be spared.
  const rows = needed + Number(needed < Sheet.mostRows(pad));
  const whole: Factors['whole'] = step.kind === 'start' || step.kind === 'partial-product' ? ['a', 'b'] : [];
  const sheet = factorSheet(pad, {
    a,
    b,
    top: 0,
    rows,
    answer: last,
    focus: { col: j ?? 0, row: last },
    j,
    whole,
  });
  if (rows > needed && !pad.amendments.scales)
    sheet.places(needed, a.length + b.length - 1, 0, 0, namedColumns(step.kind, j));
  const opening = additions[0]?.original ?? product;
  if (firstTotal > UNDER_FACTORS && !isZero(opening)) sheet.skip(0, UNDER_FACTORS);
  const total = (digits: Numeral, row: number): void => {
    if (digits === product) answerRow(sheet, product, row, step.kind === 'shift' ? undefined : 'all');
    else sheet.number(`total${row}`, digits, { row });
  };
  total(opening, firstTotal);
  additions.forEach((addition, at) => {
    const row = firstTotal + 2 * at + 1;
    const isLit = row === last - 1 && addition.j === j && step.kind !== 'partial-product' && !pad.finished;
    const shift = isZero(a) ? 0 : addition.j;
    shiftedRow(sheet, `added${at}`, a, row, shift, isLit ? 'first bold' : 'first');
    sheet.write(`plus${at}`, a.length + shift, row, signOf(pad.speaker, 'add'));
    sheet.rule(`rule:${row}`, row, sheet.left, 0, 'stroke muted');
    if (addition.product) total(addition.product, row + 1);
    if (isLit) sheet.band('band', { col: a.length + shift - 1, row }, { col: 0, row });
  });
  return sheet.finish();
};
