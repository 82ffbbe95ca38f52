import { cellLength, cellText } from '../../language/numerals.ts';
import { bubble } from '../shapes.ts';
import { columns, droppedZeros, ROW } from './parts/columns.ts';
import type { Painter, PaperTable } from './parts/pad.ts';
import { smallChange, twoPass } from './parts/two-pass.ts';

const subtractRipple: Painter<'subtract-ripple'> = (moment, pad) => {
  const { step, shown, frame } = moment;
  const { a, b, difference, original } = shown;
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

const subtractBorrow: Painter<'subtract-borrow'> = (moment, pad) => {
  const { step, shown, frame } = moment;
  const { a, b, difference } = shown;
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

/** Each ten is written over the top number, and the one that matches it under the bottom number. */
const subtractByEqualAdditions: Painter<'subtract-equal-additions'> = (moment, pad) => {
  const { step, shown, frame } = moment;
  const { a, b, difference } = shown;
  const at = 'i' in step ? step : undefined;
  const scale = frame.setting.scale ?? 0;
  const characters = pad.base > 10 ? cellLength(pad.base) + 1 : undefined;
  const sheet = columns(pad, {
    a,
    b,
    answer: difference,
    operator: 'subtract',
    scale,
    active: at?.i,
    characters,
    gap: 1,
  });
  const wasGivenOne = (col: number): boolean => {
    if (at && col >= at.i) return col === at.i ? at.below > at.y : col === at.i + 1 && at.borrow > 0;
    const written = difference.digitAt(col - (pad.amendments.cut ?? 0));
    return step.kind !== 'start' && (a.digitAt(col) - b.digitAt(col) - written) % pad.base !== 0;
  };
  const add = (amount: number, col: number, row: number, isNew: boolean): void => {
    const [id, text] = [`added:${row}:${col}`, `+${amount}`];
    const look = col === at?.i && !pad.finished ? 'carry bold' : 'carry';
    if (isNew) sheet.marks.push(...bubble(`new:${id}`, sheet.at(col, row), text, 0.56 * sheet.cell));
    else sheet.write(id, col, row, text, { look, shrink: 0.58 });
  };
  for (const col of sheet.columns(0, a.length - 1)) {
    const isGiving = step.kind === 'borrow';
    if (wasGivenOne(col + 1)) add(pad.base, col, ROW.carry + 0.1, isGiving && col === step.i);
    if (wasGivenOne(col)) add(1, col, ROW.b + 0.9, isGiving && col === step.i + 1);
  }
  droppedZeros(sheet, moment, difference, ROW.answer + 1);
  return sheet.finish();
};

export const subtract = {
  'subtract-ripple': { paint: subtractRipple },
  'subtract-borrow': { paint: subtractBorrow },
  'subtract-equal-additions': { paint: subtractByEqualAdditions },
  'subtract-two-pass': { paint: twoPass('subtract') },
} satisfies PaperTable;
