import type { Numeral } from '../../../digits/digits.ts';
import { complexText } from '../../../language/narration/multiply/fft.ts';
import { signOf } from '../../../language/notation.ts';
import { ELLIPSIS, figureText, superscript } from '../../../language/numerals.ts';
import type { Role } from '../../../language/speaker.ts';
import { regroup } from '../../../routines/multiply/fft/pieces.ts';
import type { Complex } from '../../../routines/multiply/fft/points.ts';
import { callerOf, stepOf } from '../../../trace/lookup.ts';
import type { MomentOf } from '../../../trace/moment.ts';
import type { Mark } from '../../marks.ts';
import { rootName, rootsOfUnity } from '../../roots-of-unity.ts';
import { fittedSize, line } from '../../shapes.ts';
import { withDiagram } from '../parts/diagram.ts';
import { HEADING, type Pad, type Painter } from '../parts/pad.ts';
import { columnPage } from './convolution.ts';
import { answerRow, factorSheet } from './factors.ts';
import { namedLines, type NamedLine } from './named-lines.ts';

const LEAST_ROW = 20;
/** Where the table’s columns end, as parts of its width. Products are the longest. */
const EDGES = [0, 0.3, 0.6, 1];
const MOST_CELLS = 6;

export const multiplyFft: Painter<'multiply-fft'> = (moment, pad) => {
  const { kind, n } = moment.step;
  const isCrowded = (kind === 'points' || kind === 'pointwise') && pad.width < 480 && pad.height < 320;
  if (kind === 'columns' || kind === 'join' || isCrowded) return working(moment, pad);
  const root = kind === 'points' ? { power: 0 } : undefined;
  return withDiagram(
    pad,
    0.38,
    (rest) => working(moment, rest),
    (room) => rootsOfUnity(room, n, root),
  );
};

/** The butterflies have a strip of their own, with the circle, so the paper keeps what is being transformed. */
export const transform: Painter<'transform'> = (moment, pad) =>
  working(callerOf(moment, 'multiply-fft'), pad);

function working(moment: MomentOf<'multiply-fft'>, pad: Pad): Mark[] {
  const { step } = moment;
  const { a, b } = moment.shown;
  switch (step.kind) {
    case 'start':
    case 'load': {
      const written = (name: string, number: Numeral, role: Role): NamedLine => ({
        name,
        text: [
          { text: figureText(number, pad.base, 9), role },
          { text: ' = ' },
          { text: polynomial(number, pad.base, step.unit), role },
        ],
        lit: step.kind === 'load' && name === step.operand,
      });
      const lines = [
        written('a', a, 'first'),
        written('b', b, 'second'),
        { text: [{ text: `x = ${step.unit}` }] },
      ];
      if (step.kind === 'start') return namedLines(pad, lines);
      const slots = step.values.slice(0, step.unit > 100 ? 3 : undefined).map(([value]) => String(value));
      const text = `[${[...slots, ...(slots.length < step.n ? [ELLIPSIS] : [])].join(', ')}]`;
      const role = step.operand === 'a' ? 'first' : 'second';
      return namedLines(pad, [...lines, { name: step.operand, text: [{ text, role }] }]);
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
}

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
function table(pad: Pad, n: number, all: Complex[][]): Mark[] {
  const rows = Math.floor((pad.height - HEADING - 6) / LEAST_ROW);
  const count = Math.min(all[0].length, rows > n ? n : Math.max(rows - 2, 1));
  const columns = all.map((values) => values.slice(0, count));
  const labels = Math.max(38, pad.width / 10);
  const height = Math.min((pad.height - HEADING - 6) / (count + 1 + Number(count < n)), pad.width / 8);
  const edges = EDGES.map((part) => labels + part * (pad.width - labels - 6));
  const y = (row: number): number => HEADING + (row + 0.5) * height;
  const marks: Mark[] = [line('rule', { x: 8, y: y(0.5) }, { x: pad.width - 8, y: y(0.5) }, 'stroke muted')];
  if (columns.length === 2) {
    const box = { width: pad.width - 8, height: height - 2, radius: 6 };
    marks.push({ type: 'box', id: 'table:band', x: pad.width / 2, y: y(1), ...box, look: 'band' });
  }
  const write = (col: number, texts: string[], look: string): void => {
    const [from, to] = [edges[col - 1] ?? 6, edges[col]];
    const x = (from + to) / 2;
    const size = Math.min(
      ...texts.map((text) => fittedSize(text, to - from - 4, Math.min(0.62 * height, pad.width / 20))),
    );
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
  write(0, ['x', ...columns[0].map((_, k) => rootName(k, n))], 'muted');
  ['a', 'b', `a ${signOf(pad.speaker, 'multiply')} b`].forEach((heading, at) => {
    const values = (columns[at] ?? []).map((z) => complexText(pad.speaker, z));
    write(at + 1, [heading, ...values], ['first', 'second', 'result'][at]);
  });
  return marks;
}
