import type { Numeral } from '../../digits/digits.ts';
import { signOf } from '../../language/notation.ts';
import { figureText } from '../../language/numerals.ts';
import type { Step } from '../../routines/routine.ts';
import { history, type Moment } from '../../trace/moment.ts';
import { fittedSize } from '../shapes.ts';
import { ROW } from './columns.ts';
import type { Pad } from './pad.ts';
import { Sheet, type Square } from './sheet.ts';

export interface Factors {
  a: Numeral;
  b: Numeral;
  /** All the rows that the working will need, and the one that its answer is in. */
  rows: number;
  answer: number;
  focus: Partial<Square>;
  /** The row of a, where no carries go above it. */
  top?: number;
  /** The places of a and b that are being worked on. */
  i?: number;
  j?: number | 'all';
  characters?: number;
  /** Whether b was typed first, so that each row must take the other's point. */
  swapped?: boolean;
}

/** The top of every multiplication: two factors and a line. */
export function factorSheet(pad: Pad, factors: Factors): Sheet {
  const { a, b, rows, answer, focus, top = ROW.a, i, j, characters, swapped } = factors;
  const left = Math.max(a.length + b.length - 1, a.length, b.length);
  const sheet = new Sheet(pad, { left, rows, characters }, pad.calm ? { row: answer } : focus);
  sheet.number(swapped ? 'b' : 'a', a, {
    row: top,
    look: (col) => (col === i && !pad.calm ? 'first bold' : undefined),
  });
  ruleUnder(sheet, top + 1);
  const times = signOf(pad.speaker, 'multiply');
  if (j === 'all' && (sheet.right > 0 || sheet.left < b.length)) {
    // A multiplier that is used whole stays whole, where the squares in sight could not hold it.
    const text = `${times} ${figureText(b, pad.base)}`;
    const size = fittedSize(text, (sheet.left - sheet.right + 1) * sheet.pitch, sheet.fontSize);
    const at = sheet.at(sheet.right - 0.4, top + 1);
    sheet.marks.push({ type: 'text', id: 'whole', ...at, text, size, anchor: 'end', look: 'second bold' });
    return sheet;
  }
  sheet.number(swapped ? 'a' : 'b', b, {
    row: top + 1,
    look: (col) => ((col === j || j === 'all') && !pad.calm ? 'second bold' : undefined),
  });
  const dressed = [pad.dress.scales?.a, pad.dress.scales?.b].map((scale = 0) => scale + 1);
  sheet.write('operator', Math.max(a.length, b.length, ...dressed), top + 1, times);
  return sheet;
}

export function ruleUnder(sheet: Sheet, row: number): void {
  sheet.rule(`rule:${row}`, row, sheet.left, 0);
}

/** The product so far, with the column that is being worked on in bold. */
export function answerRow(sheet: Sheet, product: Numeral, row: number, active?: number | 'all'): void {
  const isLit = (col: number): boolean => col === active || active === 'all';
  sheet.number('answer', product, {
    row,
    look: (col) => (sheet.pad.calm ? 'result' : isLit(col) ? 'result bold' : undefined),
  });
}

/** A number moved some places left, with the zeros that shift it written faintly. */
export function shiftedRow(
  sheet: Sheet,
  name: string,
  digits: Numeral,
  row: number,
  shift: number,
  look?: string,
): void {
  const shifted = {
    length: digits.length + shift,
    digitAt: (place: number) => digits.digitAt(place - shift),
  };
  sheet.number(name, shifted, { row, look: (col) => (col < shift ? 'muted' : look) });
}

/** The carries of the pass that a step belongs to, as far back as could be in sight. */
export function carriesSoFar(moment: Moment, sheet: Sheet): { i: number; carry: number }[] {
  const found: { i: number; carry: number }[] = [];
  for (const { step, index } of history(moment)) {
    if (step.kind === 'new-row' || moment.index - index > 2 * (sheet.left - sheet.right + 2)) break;
    if (step.kind === 'carry' && index < moment.index)
      found.push(step as Step<'carry', (typeof found)[number]>);
  }
  return found;
}
