import type { Numeral } from '../../../digits/digits.ts';
import { cellText } from '../../../language/numerals.ts';
import { signOf } from '../../../language/notation.ts';
import { CHANGE } from '../../../digits/watched.ts';
import type { Moment } from '../../../trace/moment.ts';
import type { Pad } from './pad.ts';
import { Sheet } from './sheet.ts';

/** The rows of a sum or a difference in columns. */
export const ROW = { carry: 0, a: 1, b: 2, answer: 3, places: 4 } as const;

export interface Columns {
  a: Numeral;
  b: Numeral;
  answer?: Numeral;
  /** The name of the sign that stands before b. Without one there is no line under b. */
  operator?: string;
  scale: number;
  /** The column being worked on. */
  active?: number;
  /** The most characters in a square, if more than a settled cell has. */
  characters?: number;
  /** Columns of a that are crossed out, and so not lit. */
  struck?: (col: number) => boolean;
  /** Rows left free between b and the line. */
  gap?: number;
}

/** Two numbers with their places in line, and as much of the answer as there is. */
export function columns(
  pad: Pad,
  { a, b, answer, operator, scale, active, characters, struck, gap = 0 }: Columns,
): Sheet {
  const length = Math.max(a.length, b.length, scale + 1);
  const sheet = new Sheet(
    pad,
    { left: length, rows: ROW.places + 1 + gap, characters },
    { col: active ?? (pad.finished ? undefined : 0) },
  );
  // Until a column is worked, or where none will be, the sentence speaks of the whole numbers.
  const isWhole = !answer || (active === undefined && answer.length === 0);
  const lit = (look: string) => (col: number) =>
    pad.finished ? undefined : col === active ? `${look} bold` : isWhole ? look : undefined;
  if (active !== undefined)
    sheet.band(
      'band',
      { col: active, row: operator ? ROW.carry : ROW.a },
      { col: active, row: operator ? ROW.answer + gap : ROW.b },
    );
  sheet.number('a', a, { row: ROW.a, scale, look: (col) => (struck?.(col) ? 'muted' : lit('first')(col)) });
  sheet.number('b', b, { row: ROW.b, scale, look: lit('second') });
  if (operator) sheet.write('operator', length, ROW.b, signOf(pad.speaker, operator));
  if (operator) sheet.rule('rule', ROW.b + gap, length, 0);
  // Until its last step, the answer has no point: the digits are added as whole numbers.
  if (answer)
    sheet.number('answer', answer, {
      row: ROW.answer + gap,
      look: pad.finished ? () => 'result' : lit('result'),
    });
  sheet.places(operator ? ROW.places + gap : ROW.answer, Math.max(length, answer?.length ?? 0) - 1, 0, scale);
  return sheet;
}

/** The zeros that this step dropped from the front of a number, falling from its row. */
export function droppedZeros(sheet: Sheet, moment: Moment, digits: Numeral, row: number): void {
  if (sheet.pad.finished) return;
  const dropped = moment
    .changes()
    .filter(({ register, change }) => register === digits && change === CHANGE.dropHigh);
  for (const col of sheet.columns(digits.length, digits.length + dropped.length - 1)) {
    sheet.write(`dropped:${col}`, col, row + 0.12, cellText(0, sheet.pad.base), {
      look: 'muted',
      shrink: 0.8,
      from: sheet.at(col, row - 0.3),
    });
    sheet.strike(`dropped:${col}`, col, row + 0.12);
  }
}

/** A carry that has been used, or is about to be, in small writing. */
export function smallCarry(sheet: Sheet, col: number, row: number, carry: number, inUse: boolean): void {
  const look = inUse && !sheet.pad.finished ? 'carry bold' : 'carry';
  if (carry)
    sheet.write(`carried:${row}:${col}`, col, row + 0.1, cellText(carry, sheet.pad.base), {
      look,
      shrink: 0.58,
    });
}
