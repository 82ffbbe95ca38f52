import type { Numeral } from '../../../digits/digits.ts';
import { complexText } from '../../../language/narration/multiply/fft.ts';
import { signOf } from '../../../language/notation.ts';
import { ELLIPSIS, superscript } from '../../../language/numerals.ts';
import type { Role } from '../../../language/speaker.ts';
import { regroup } from '../../../routines/multiply/fft/pieces.ts';
import type { Complex } from '../../../routines/multiply/fft/points.ts';
import { callerOf, stepOf } from '../../../trace/lookup.ts';
import type { Mark } from '../../marks.ts';
import { fittedSize, line } from '../../shapes.ts';
import { ruled, type Line } from '../parts/lines.ts';
import { HEADING, type Pad, type Painter } from '../parts/pad.ts';
import { columnPage } from './convolution.ts';
import { answerRow, factorSheet } from './factors.ts';

const LABELS = 38;
/** Where the table’s columns end, as parts of its width. Products are the longest. */
const EDGES = [0, 0.3, 0.6, 1];
const MOST_CELLS = 6;

export const multiplyFft: Painter<'multiply-fft'> = (moment, pad) => {
  const { step } = moment;
  const { a, b } = moment.shown;
  switch (step.kind) {
    case 'start':
    case 'load': {
      const operand = step.kind === 'load' ? step.operand : undefined;
      const written = (name: string, number: Numeral, role: Role): Line => ({
        id: name,
        text: [{ text: `${name} = ` }, { text: polynomial(number, pad.base, step.unit), role }],
        lit: name === operand,
      });
      const x = { id: 'x', text: [{ text: `x = ${step.unit}` }] };
      return ruled(pad, [written('a', a, 'first'), written('b', b, 'second'), x]);
    }
    case 'points':
      return table(pad, step.n, step.factors);
    case 'pointwise':
      return table(pad, step.n, [...stepOf(moment, 'points').factors, step.values]);
    case 'columns':
      return columnPage(moment, pad).sheet.finish();
    case 'join': {
      const sheet = factorSheet(pad, { a, b, top: 0, rows: 3, answer: 2, focus: { col: 0 } });
      answerRow(sheet, step.product, 2, 'all');
      return sheet.finish();
    }
  }
};

/** The butterflies have a strip of their own, so the paper keeps what is being transformed. */
export const transform: Painter<'transform'> = (moment, pad) =>
  multiplyFft(callerOf(moment, 'multiply-fft'), pad);

/** The lowest terms of a number read as a polynomial. */
function polynomial(number: Numeral, base: number, unit: number): string {
  const cells = Array.from({ length: Math.min(number.length, MOST_CELLS) }, (_, place) =>
    number.digitAt(place),
  );
  const pieces = regroup(cells, base, unit);
  const most = unit > 100 ? 2 : unit > 10 ? 3 : 5;
  const terms = pieces
    .slice(0, most)
    .map((piece, power) => `${piece}${power ? 'x' : ''}${power > 1 ? superscript(power) : ''}`);
  if (pieces.length > most || number.length > MOST_CELLS) terms.push(ELLIPSIS);
  return terms.reverse().join(' + ');
}

/** The values of a, of b and of their product, at each of the first points round the circle. */
function table(pad: Pad, n: number, columns: Complex[][]): Mark[] {
  const count = columns[0].length;
  const height = Math.min((pad.height - HEADING - 6) / (count + 1 + Number(count < n)), 48);
  const edges = EDGES.map((part) => LABELS + part * (pad.width - LABELS - 6));
  const y = (row: number): number => HEADING + (row + 0.5) * height;
  const marks: Mark[] = [line('rule', { x: 8, y: y(0.5) }, { x: pad.width - 8, y: y(0.5) }, 'stroke muted')];
  const write = (col: number, texts: string[], look: string): void => {
    const [from, to] = [edges[col - 1] ?? 6, edges[col]];
    const x = (from + to) / 2;
    const size = Math.min(...texts.map((text) => fittedSize(text, to - from, 0.62 * height)));
    for (const [row, text] of [...texts, ...(count < n && texts.length > 1 ? ['⋮'] : [])].entries())
      marks.push({
        type: 'text',
        id: `table:${col}:${row}`,
        x,
        y: y(row),
        text,
        size,
        look,
        appears: 'first',
      });
  };
  write(0, ['x', ...columns[0].map((_, k) => `w${superscript(k)}`)], 'muted');
  ['a', 'b', `a ${signOf(pad.speaker, 'multiply')} b`].forEach((heading, at) => {
    const values = (columns[at] ?? []).map((z) => complexText(pad.speaker, z));
    write(at + 1, [heading, ...values], ['first', 'second', 'result'][at]);
  });
  return marks;
}
