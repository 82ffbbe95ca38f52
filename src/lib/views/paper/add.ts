import { OPERAND_ROLES, signOf } from '../../language/notation.ts';
import { carriesSoFar } from './multiply/factors.ts';
import { addRows } from './multiply/rows.ts';
import { columns, ROW, smallCarry } from './parts/columns.ts';
import type { Painter, PaperTable } from './parts/pad.ts';
import { Sheet } from './parts/sheet.ts';
import { twoPass } from './parts/two-pass.ts';

const addCarry: Painter<'add-carry'> = ({ step, shown, frame }, pad) => {
  const { a, b, sum } = shown;
  const active = step.kind === 'start' ? undefined : step.i;
  const sheet = columns(pad, { a, b, answer: sum, operator: 'add', scale: frame.setting.scale ?? 0, active });
  const cut = pad.amendments.cut ?? 0;
  for (const col of sheet.columns(1, active ?? 0)) {
    // A column's digit differs from the sum of the two above it just when a carry came in.
    const carried = (a.digitAt(col) + b.digitAt(col)) % pad.base !== sum.digitAt(col - cut);
    smallCarry(sheet, col, ROW.carry, Number(carried), col === active);
  }
  if (step.kind === 'carry')
    sheet.carry(
      `carry:${step.i}`,
      '1',
      { col: step.i, row: ROW.answer },
      { col: step.i + 1, row: ROW.carry },
    );
  return sheet.finish();
};

const addStacked: Painter<'add-stacked'> = (moment, pad) => {
  const { step, shown, frame } = moment;
  const { rows, sum } = shown;
  const { scale = 0 } = frame.setting;
  const active = step.kind === 'start' || pad.finished ? undefined : step.i;
  const length = Math.max(...rows.map((row) => row.length), scale + 1);
  const answer = ROW.a + rows.length;
  const sheet = new Sheet(
    pad,
    { left: length, rows: answer + 2 },
    { col: active ?? (pad.finished ? undefined : 0), row: answer },
  );
  if (active !== undefined) sheet.band('band', { col: active, row: ROW.carry }, { col: active, row: answer });
  rows.forEach((row, at) => {
    const look = (col: number): string | undefined =>
      col === active ? `${OPERAND_ROLES[at] ?? ''} bold` : undefined;
    sheet.number(`row${at}`, row, { row: ROW.a + at, scale, look });
  });
  sheet.write('operator', length, answer - 1, signOf(pad.speaker, 'add'));
  sheet.rule('rule', answer - 1, length, 0);
  sheet.number('answer', sum, {
    row: answer,
    // The point comes when the columns reach it.
    scale: pad.finished || sum.length > scale ? scale : 0,
    look: (col) => (col === active ? 'result bold' : pad.finished ? 'result' : undefined),
  });
  sheet.places(answer + 1, Math.max(length, sum.length + (pad.amendments.cut ?? 0)) - 1, 0, scale);
  for (const { i, carry } of carriesSoFar(moment, sheet))
    smallCarry(sheet, i + 1, ROW.carry, carry, i + 1 === active);
  if (step.kind === 'carry')
    sheet.carry(
      `carry:${step.i}`,
      String(step.carry),
      { col: step.i, row: answer },
      { col: step.i + 1, row: ROW.carry },
    );
  return sheet.finish();
};

export const add = {
  'add-carry': { paint: addCarry },
  'add-two-pass': { paint: twoPass('add') },
  'add-stacked': { paint: addStacked },
  'add-rows': { paint: addRows },
} satisfies PaperTable;
