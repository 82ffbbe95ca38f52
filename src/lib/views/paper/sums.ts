import type { Numeral } from '../../digits/digits.ts';
import { cellLength, cellText } from '../../language/numerals.ts';
import type { AddCarryStep } from '../../routines/add/carry.ts';
import type { CompareStep } from '../../routines/compare.ts';
import type { SubtractRippleStep } from '../../routines/subtract/ripple.ts';
import type { SubtractBorrowStep } from '../../routines/subtract/borrow.ts';
import { columns, droppedZeros, ROW, smallCarry } from './parts/columns.ts';
import type { Painter, PaperTable } from './parts/pad.ts';
import { smallChange, twoPass } from './parts/two-pass.ts';

const addCarry: Painter<AddCarryStep> = ({ step, shown, frame }, pad) => {
  const { a, b, sum } = shown as Record<string, Numeral>;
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

const subtractRipple: Painter<SubtractRippleStep> = (moment, pad) => {
  const { step, shown, frame } = moment;
  const { a, b, difference, original } = shown as Record<string, Numeral>;
  const active = 'i' in step ? step.i : undefined;
  const struck = (col: number): boolean => a.digitAt(col) !== original.digitAt(col);
  const characters = pad.base > 16 ? cellLength(pad.base) : undefined;
  const sheet = columns(pad, {
    a: original,
    b,
    answer: difference,
    operator: 'subtract',
    scale: frame.setting.scale ?? 0,
    active,
    struck,
    characters,
  });
  for (const col of sheet.columns(0, a.length - 1).filter(struck)) {
    const lit =
      !pad.finished && (step.kind === 'borrow' ? col === step.j || col === step.j - 1 : col === active);
    const text = cellText(a.digitAt(col), pad.base);
    sheet.strike(`a:${col}`, col, ROW.a);
    sheet.write(`rewritten:${col}:${text}`, col, ROW.carry + 0.12, text, {
      look: lit ? 'first bold' : 'first',
      shrink: 0.66,
      appears: 'later',
    });
  }
  if (step.kind === 'borrow') sheet.handDown(`borrow:${step.j}`, String(pad.base), step.j, ROW.carry);
  droppedZeros(sheet, moment, difference, ROW.answer);
  return sheet.finish();
};

const subtractBorrow: Painter<SubtractBorrowStep> = (moment, pad) => {
  const { step, shown, frame } = moment;
  const { a, b, difference } = shown as Record<string, Numeral>;
  const active = 'i' in step ? step.i : undefined;
  const sheet = columns(pad, {
    a,
    b,
    answer: difference,
    operator: 'subtract',
    scale: frame.setting.scale ?? 0,
    active,
    characters: cellLength(pad.base) + 1,
  });
  for (const col of sheet.columns(1, step.kind === 'trim' ? a.length - 1 : (active ?? 0))) {
    const plain = a.digitAt(col) - b.digitAt(col);
    const got = 't' in step && col === active ? step.t : difference.digitAt(col - (pad.amendments.cut ?? 0));
    if ((plain - got) % pad.base) smallChange(sheet, col, -1, col === active);
  }
  if (step.kind === 'column' && step.t < 0)
    sheet.write(`short:${step.i}`, step.i, ROW.answer, cellText(step.t, pad.base), { look: 'carry bold' });
  if (step.kind === 'borrow')
    sheet.carry(
      `borrow:${step.i}`,
      '−1',
      { col: step.i, row: ROW.answer },
      { col: step.i + 1, row: ROW.carry },
    );
  droppedZeros(sheet, moment, difference, ROW.answer);
  return sheet.finish();
};

const compare: Painter<CompareStep> = ({ step, shown, frame }, pad) => {
  const { a, b } = shown as Record<string, Numeral>;
  const { scale = 0, purpose } = frame.setting;
  const top = Math.max(a.length, b.length) - 1;
  const active = step.kind === 'column' ? step.i : step.kind === 'lengths' && step.longer ? top : undefined;
  const sheet = columns(pad, {
    a,
    b,
    operator: purpose === 'subtract' ? 'subtract' : undefined,
    scale,
    active,
  });
  return sheet.finish();
};

export const sums: PaperTable = {
  'add-carry': { paint: addCarry },
  'subtract-ripple': { paint: subtractRipple },
  'add-two-pass': { paint: twoPass('add') },
  'subtract-borrow': { paint: subtractBorrow },
  'subtract-two-pass': { paint: twoPass('subtract') },
  compare: { paint: compare },
};
