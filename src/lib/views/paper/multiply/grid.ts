import type { Numeral } from '../../../digits/digits.ts';
import { placesOf } from '../../../language/narration/multiply/grid.ts';
import { signOf } from '../../../language/notation.ts';
import { figureText, worthOf } from '../../../language/numerals.ts';
import type { Part, Role, Sentence } from '../../../language/speaker.ts';
import { cellsOf, isZero, valueOf } from '../../../routines/cells.ts';
import { areaCells } from '../../../routines/multiply/grid.ts';
import { history } from '../../../trace/lookup.ts';
import type { Mark, TextMark } from '../../marks.ts';
import { arrowhead, fittedSize, line, textWidth } from '../../shapes.ts';
import { HEADING, type Pad, type Painter } from '../parts/pad.ts';
import { MARGIN } from '../parts/squares.ts';

/** The stretch of a row or a column of the table. */
interface Span {
  start: number;
  middle: number;
  end: number;
}

/** In ems: the space beside a number, and the height of a line of writing. */
const [PADDING, LINE] = [0.7, 1.5];
/** The part of a higher place is drawn longer, though not to scale. */
const GROWTH = 0.3;

function total(lengths: number[]): number {
  return lengths.reduce((sum, length) => sum + length, 0);
}

/** Lengths in ems, laid end to end around a middle. */
function spans(lengths: number[], size: number, middle: number): Span[] {
  return lengths.map((length, at) => {
    const start = middle + size * (total(lengths.slice(0, at)) - total(lengths) / 2);
    return { start, middle: start + (size * length) / 2, end: start + size * length };
  });
}

/** The sides' parts, the pieces, and then the totals: first across and then down. No length depends on the step. */
function layOut(pad: Pad, a: Numeral, b: Numeral): { size: number; across: Span[]; down: Span[] } {
  const widest = (numbers: Numeral[]): number =>
    Math.max(...numbers.map((number) => textWidth(figureText(number, pad.base), 1))) + PADDING;
  const areas = (i: number): Numeral[] =>
    placesOf(b).map((j) => worthOf(areaCells(a.digitAt(i), b.digitAt(j), pad.base), i + j));
  const longest = worthOf(cellsOf(valueOf(a, pad.base) * valueOf(b, pad.base), pad.base), 0);
  const widths = [
    widest(placesOf(b).map((j) => worthOf([b.digitAt(j)], j))),
    ...placesOf(a).map((i) =>
      Math.max(widest([...areas(i), worthOf([a.digitAt(i)], i)]), LINE + 2 * GROWTH * i),
    ),
    widest([longest]) + PADDING,
  ];
  const pieces = placesOf(b).map((j) => LINE * (1 + GROWTH * j));
  const [width, height] = [pad.width - 2 * MARGIN, pad.height - HEADING - MARGIN];
  const largest = pad.square ? 0.7 * pad.square : Math.max(36, height / 9);
  const size = Math.min(width / total(widths), height / (total(pieces) + 2 * LINE), largest);
  const stretch = Math.min((height / size - 2 * LINE) / total(pieces), 1.5);
  const heights = [LINE, ...pieces.map((piece) => piece * stretch), LINE];
  return {
    size,
    across: spans(widths, size, pad.width / 2),
    down: spans(heights, size, HEADING + height / 2),
  };
}

/** A rectangle cut by place, with the area of each piece in it, and the rows added up beside it. */
export const multiplyGrid: Painter<'multiply-grid'> = (moment, pad) => {
  const { a, b } = moment.shown;
  const { size, across, down } = layOut(pad, a, b);
  const [columnOf, rowOf] = [(i: number) => across[a.length - i], (j: number) => down[b.length - j]];
  const [totals, foot] = [columnOf(-1), rowOf(-1)];
  const now = pad.finished ? undefined : moment.step;
  const [i, j] = [now && 'i' in now ? now.i : undefined, now && 'j' in now ? now.j : undefined];
  const marks: Mark[] = [];
  const box = (id: string, column: Span, row: Span, look: string): void => {
    const [width, height] = [column.end - column.start, row.end - row.start];
    marks.push({ type: 'box', id, x: column.middle, y: row.middle, width, height, look });
  };
  const write = (id: string, column: Span, row: Span, text: string, style: Partial<TextMark> = {}): void => {
    const fitted = fittedSize(text, column.end - column.start, size);
    marks.push({
      type: 'text',
      id,
      x: column.middle,
      y: row.middle,
      text,
      size: fitted,
      appears: 'first',
      ...style,
    });
  };
  const textOf = (number: Numeral): string => figureText(number, pad.base);
  const writeTotal = (id: string, row: Span, text: string, look?: string): void =>
    write(id, totals, row, text, { x: totals.end - (PADDING * size) / 2, anchor: 'end', look });

  for (const place of placesOf(b))
    for (const other of placesOf(a)) box(`piece:${other}:${place}`, columnOf(other), rowOf(place), 'ring');
  if (j !== undefined)
    for (const place of i === undefined ? placesOf(a) : [i])
      box(`band:${place}`, columnOf(place), rowOf(j), 'band');
  const [left, right] = [columnOf(a.length - 1).start, columnOf(0).end];
  const [top, bottom] = [rowOf(b.length - 1).start, rowOf(0).end];
  const [column, row] = [i === undefined ? undefined : columnOf(i), j === undefined ? undefined : rowOf(j)];
  marks.push(
    line('side:a', { x: column?.start ?? left, y: top }, { x: column?.end ?? right, y: top }, 'rule first'),
    line('side:b', { x: left, y: row?.start ?? top }, { x: left, y: row?.end ?? bottom }, 'rule second'),
  );
  write('operator', across[0], down[0], signOf(pad.speaker, 'multiply'), { look: 'muted' });
  for (const place of placesOf(a))
    write(`a:${place}`, columnOf(place), down[0], textOf(worthOf([a.digitAt(place)], place)), {
      look: place === i ? 'first bold' : 'first',
    });
  for (const place of placesOf(b))
    write(`b:${place}`, across[0], rowOf(place), textOf(worthOf([b.digitAt(place)], place)), {
      look: place === j ? 'second bold' : 'second',
    });

  for (const { step, index } of history(moment)) {
    const look = now && index === moment.index ? 'result bold' : undefined;
    if (step.kind === 'area')
      write(`area:${step.i}:${step.j}`, columnOf(step.i), rowOf(step.j), textOf(step.area), { look });
    if (step.kind === 'partial-product') {
      const y = rowOf(step.j).middle;
      marks.push(
        arrowhead(`makes:${step.j}`, { x: right, y }, { x: right + 0.6 * size, y }, 'muted', 0.4 * size),
      );
      writeTotal(`row:${step.j}`, rowOf(step.j), textOf(step.row), look);
    }
    if (step.kind !== 'sum') continue;
    if (a.length === 1) step.rows.forEach((each, at) => writeTotal(`row:${at}`, down[at + 1], textOf(each)));
    marks.push(
      line(
        'rule',
        { x: totals.start + (PADDING * size) / 2, y: bottom },
        { x: totals.end, y: bottom },
        'rule',
      ),
    );
    const { cut = 0, scales } = pad.amendments;
    const whole = {
      length: step.product.length + cut,
      digitAt: (place: number) => step.product.digitAt(place - cut),
    };
    writeTotal(
      'answer',
      foot,
      textOf(isZero(step.product) ? step.product : whole),
      scales ? undefined : 'result bold',
    );
    if (!scales) continue;
    const text = withPoints(pad, a, b, step.product);
    const { start } = across[0];
    marks.push({
      type: 'text',
      id: 'foot',
      x: start,
      y: foot.middle,
      text,
      size: fittedSize(text, right - start, size),
      anchor: 'start',
    });
  }
  return marks;
};

/** The table holds whole numbers, so the points are put back in a line of their own. */
function withPoints({ amendments, base, speaker }: Pad, a: Numeral, b: Numeral, product: Numeral): Sentence {
  const { cut = 0, scales = {} } = amendments;
  const part = (digits: Numeral, scale: number, role: Role): Part => ({
    text: speaker.numeral(figureText({ digits, scale, negative: false }, base, undefined, true)),
    role,
  });
  return [
    part(a, scales.a, 'first'),
    { text: ` ${signOf(speaker, 'multiply')} ` },
    part(b, scales.b, 'second'),
    { text: ' = ' },
    part(product, scales.answer - cut, 'result'),
  ];
}
