import type { Numeral } from '../../../digits/digits.ts';
import { signOf } from '../../../language/notation.ts';
import { cellLength, cellText, ELLIPSIS, figureText } from '../../../language/numerals.ts';
import type { Sentence } from '../../../language/speaker.ts';
import { history } from '../../../trace/lookup.ts';
import type { MomentOf } from '../../../trace/moment.ts';
import { fittedSize } from '../../shapes.ts';
import { ROW } from '../parts/columns.ts';
import type { Pad } from '../parts/pad.ts';
import { Sheet } from '../parts/sheet.ts';
import { fit, type Focus } from '../parts/squares.ts';

export interface Factors {
  a: Numeral;
  b: Numeral;
  /** All the rows that the working will need, and the one that its answer is in. */
  rows: number;
  answer: number;
  focus: Focus;
  /** The row of a, where no carries go above it. */
  top?: number;
  /** The places of a and b that are being worked on. */
  i?: number;
  j?: number | 'all';
  characters?: number;
  /** Whether b was typed first, so that each row must take the other's point. */
  swapped?: boolean;
  /** The factors that the sentence speaks of as whole numbers. */
  whole?: ('a' | 'b')[];
}

/**
 * The top of every multiplication: two factors and a line. Where the window can hardly hold a digit of a
 * together with the column of its product, a moves left with its row, by `slide` columns.
 */
export function factorSheet(pad: Pad, factors: Factors): Sheet & { slide: number } {
  const { a, b, rows, answer, focus, top = ROW.a, i, j, characters, swapped, whole = [] } = factors;
  const extent = { left: Math.max(a.length + b.length - 1, a.length, b.length), rows, characters };
  const { across, columns } = fit(pad, extent);
  const slide =
    i !== undefined && typeof j === 'number' && across < columns && j > Math.min(0.7 * across, across - 2)
      ? j
      : 0;
  const sheet = new Sheet(
    pad,
    extent,
    pad.finished ? { row: answer } : { also: i === undefined ? undefined : i + slide, ...focus },
  );
  const [litA, litB] = pad.finished ? [] : [i, j];
  const [nameA, nameB] = swapped ? (['b', 'a'] as const) : (['a', 'b'] as const);
  const [toneA, toneB] = pad.finished
    ? []
    : [whole.includes('a') ? 'first' : undefined, whole.includes('b') ? 'second' : undefined];
  const times = signOf(pad.speaker, 'multiply');
  if (sheet.right >= a.length + slide + Number(i !== undefined))
    offGrid(sheet, top, '', a, nameA, toneA ? 'all' : undefined);
  else
    sheet.number(nameA, a, {
      row: top,
      right: slide,
      look: (col) => (col - slide === litA ? 'first bold' : toneA),
    });
  ruleUnder(sheet, top + 1);
  const isHidden =
    litB === undefined
      ? sheet.right >= b.length
      : litB === 'all'
        ? sheet.right > 0 || sheet.left < b.length
        : !sheet.sees(litB);
  if (isHidden) {
    offGrid(sheet, top + 1, `${times} `, b, nameB, litB);
  } else {
    sheet.number(nameB, b, {
      row: top + 1,
      look: (col) => (col === litB || litB === 'all' ? 'second bold' : toneB),
    });
    const amended = [pad.amendments.scales?.a, pad.amendments.scales?.b].map((scale = 0) => scale + 1);
    sheet.write('operator', Math.max(a.length, b.length, ...amended), top + 1, times);
    if (typeof litB === 'number') sheet.band('band:b', { col: litB, row: top + 1 });
  }
  return Object.assign(sheet, { slide });
}

/** A factor whose squares are out of sight, written as plain text: all of it, or the part round a lit digit. */
function offGrid(
  sheet: Sheet,
  row: number,
  sign: string,
  digits: Numeral,
  name: 'a' | 'b',
  lit?: number | 'all',
): void {
  if (!sheet.sees(sheet.right, row)) return;
  const { base, amendments, speaker } = sheet.pad;
  const scale = amendments.scales?.[name] ?? 0;
  const tone = sign ? 'second' : 'first';
  const text: Sentence = [{ text: sign }];
  if (typeof lit === 'number') {
    const reach = Math.floor(9 / cellLength(base));
    const [high, low] = [Math.min(lit + reach, digits.length - 1), Math.max(lit - reach, 0)];
    if (high < digits.length - 1) text.push({ text: ELLIPSIS });
    for (let place = high; place >= low; place--) {
      const cell = cellText(digits.digitAt(place), base, place < digits.length - 1);
      text.push(
        place === lit ? { text: ` [${cell}] `, role: 'second' } : { text: cell + (base > 16 ? ' ' : '') },
      );
    }
    if (low > 0) text.push({ text: ELLIPSIS });
  } else {
    text.push({
      text: speaker.numeral(figureText({ digits, scale, negative: false }, base)),
      role: lit ? tone : undefined,
    });
  }
  const size = fittedSize(text, (sheet.left - sheet.right + 1) * sheet.pitch, sheet.fontSize);
  const at = sheet.at(sheet.right - 0.4, row);
  sheet.marks.push({ type: 'text', id: `whole:${name}`, ...at, text, size, anchor: 'end' });
}

export function ruleUnder(sheet: Sheet, row: number): void {
  sheet.rule(`rule:${row}`, row, sheet.left, 0);
}

/** The product so far, with the column that is being worked on in bold. Columns from `reached` up are not written yet. */
export function answerRow(
  sheet: Sheet,
  product: Numeral,
  row: number,
  active?: number | 'all',
  reached = Infinity,
): void {
  const isLit = (col: number): boolean => col === active || active === 'all';
  sheet.number('answer', product, {
    row,
    look: (col) =>
      sheet.pad.finished ? 'result' : col >= reached ? null : isLit(col) ? 'result bold' : undefined,
  });
}

/** A number moved some places left, with the zeros that shift it written faintly unless it is lit. */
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
  sheet.number(name, shifted, {
    row,
    look: (col) => (col < shift && !look?.includes('bold') ? 'muted' : look),
  });
}

/** The columns that a step's sentence names: its own, and the one that it carries to. */
export function namedColumns(kind: string, col: number | undefined): number[] {
  return col === undefined ? [] : kind === 'carry' ? [col, col + 1] : [col];
}

/** The carries of the pass that a step belongs to, as far back as could be in sight. */
export function carriesSoFar(
  moment: MomentOf<'multiply-rows' | 'multiply-small' | 'add-rows' | 'add-stacked' | 'carry-columns'>,
  sheet: Sheet,
): { i: number; carry: number }[] {
  const found: { i: number; carry: number }[] = [];
  for (const { step, index } of history(moment)) {
    if (step.kind === 'new-row' || moment.index - index > 2 * (sheet.left - sheet.right + 2)) break;
    if (step.kind === 'carry' && index < moment.index) found.push(step);
  }
  return found;
}
