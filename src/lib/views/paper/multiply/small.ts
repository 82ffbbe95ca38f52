import { cellText } from '../../../language/numerals.ts';
import { cellsOf } from '../../../routines/cells.ts';
import { findCaller, history, stepOf } from '../../../trace/lookup.ts';
import { droppedZeros, ROW, smallCarry } from '../parts/columns.ts';
import type { Painter } from '../parts/pad.ts';
import { answerRow, carriesSoFar, factorSheet, namedColumns } from './factors.ts';

export const multiplySmall: Painter<'multiply-small'> = (moment, pad) => {
  const { step } = moment;
  const { a, product } = moment.shown;
  const { k } = stepOf(moment, 'start');
  const cells = cellsOf(k, pad.base);
  const i = 'i' in step && !pad.finished ? step.i : undefined;
  const typedFirst = findCaller(moment, 'multiply-decimals')?.shown.a;
  const sheet = factorSheet(pad, {
    a,
    b: { length: cells.length, digitAt: (place) => cells[place] ?? 0 },
    rows: ROW.places + 1,
    answer: ROW.answer,
    focus: { col: i ?? 0 },
    i,
    j: pad.finished ? undefined : 'all',
    // A carry is nearly as long as k, and is written small.
    characters: Math.round(0.62 * String(k).length),
    whole: step.kind === 'start' ? ['a'] : [],
    swapped: typedFirst && typedFirst.digits !== a,
  });
  answerRow(sheet, product, ROW.answer, i);
  if (!pad.amendments.scales)
    sheet.places(ROW.places, a.length + cells.length - 1, 0, 0, namedColumns(step.kind, i));
  if (i !== undefined) {
    sheet.band('band:a', { col: i, row: ROW.carry }, { col: i, row: ROW.a });
    sheet.band('band:answer', { col: i, row: ROW.answer });
  }
  for (const { i: from, carry } of carriesSoFar(moment, sheet))
    smallCarry(sheet, from + 1, ROW.carry, carry, from + 1 === i);
  // What is left of a long last carry moves up a column each time that it gives up a digit.
  for (const { step: each } of history(moment)) {
    if (each.kind === 'trim') continue;
    if (each.kind !== 'last-carry') break;
    smallCarry(sheet, each.i + 1, ROW.carry, Math.floor(each.carry / pad.base), false);
  }
  if (step.kind === 'carry' && !pad.finished) {
    const [from, to] = [
      { col: step.i, row: ROW.answer },
      { col: step.i + 1, row: ROW.carry },
    ];
    sheet.carry(`carry:${step.i}`, cellText(step.carry, pad.base), from, to);
  }
  droppedZeros(sheet, moment, product, ROW.answer);
  return sheet.finish();
};
