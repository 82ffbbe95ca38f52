import { addRows } from './multiply/rows.ts';
import { columns, ROW, smallCarry } from './parts/columns.ts';
import type { Painter, PaperTable } from './parts/pad.ts';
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

export const add = {
  'add-carry': { paint: addCarry },
  'add-two-pass': { paint: twoPass('add') },
  'add-rows': { paint: addRows },
} satisfies PaperTable;
