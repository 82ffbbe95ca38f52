import { floatPart } from '../../../language/floats.ts';
import { signOf } from '../../../language/notation.ts';
import { ELLIPSIS } from '../../../language/numerals.ts';
import { isIn } from '../../../trace/lookup.ts';
import type { Mark, Surface, TextMark } from '../../marks.ts';
import { FLOAT_OPERATIONS, type FloatOperation } from '../../paper/float.ts';
import { arrowhead, bubble, bubbleWidth, line, textWidth } from '../../shapes.ts';
import type { Strip } from '../strip.ts';
import { zoomed } from '../zoom.ts';
import { EXPONENT_SIZE, HEADER, layoutOf, POINT, ROOMY, STRIDE, type Layout } from './layout.ts';
import { extentOf, sceneOf, type FloatRow, type FloatScene } from './scene.ts';

/** An arrow along the row, as long as the shift. Where the rows are close, only a note, which starts at `after`. */
function shiftMarks({ role, shift }: FloatRow, y: number, after: number, layout: Layout): Mark[] {
  if (!shift) return [];
  const { by, from } = shift;
  const id = `${role}:shift`;
  if (layout.stride < ROOMY) {
    const text = by > 0 ? `${by} →` : `← ${-by}`;
    const width = bubbleWidth(text, 22);
    return after + width < layout.width ? bubble(id, { x: after + width / 2, y }, text, 22) : [];
  }
  const [text, height] = [String(Math.abs(by)), Math.min(layout.stride - layout.cell - 4, 22)];
  // A result has shifted from the form above it.
  const lane = y + ((role === 'result' ? -1 : 1) * (layout.cell + height + 2)) / 2;
  const shown = layout.positions.filter((each) => each !== null);
  const nearest = (to: number): number => shown.findLast((each) => each <= to) ?? shown[0];
  const [start, end] = [from, from + by].map((each) => ({ x: layout.x(nearest(each)), y: lane }));
  const width = bubbleWidth(text, height);
  const behind = { x: Math.max(start.x - (Math.sign(by) * width) / 2, width / 2), y: lane };
  return [
    line(`${id}:arrow`, start, end, `rule ${role}`),
    arrowhead(`${id}:head`, behind, { x: end.x + 2 * Math.sign(by), y: lane }, role),
    ...bubble(id, behind, text, height),
  ];
}

function rowMarks(
  row: FloatRow,
  y: number,
  { t, size }: FloatScene,
  layout: Layout,
  surface: Surface,
): Mark[] {
  const { role, mantissa, exponent } = row;
  const { speaker } = surface;
  const { pitch, left, right } = layout;
  const boxes: Mark[] = [];
  const texts: Mark[] = [];
  const write = (id: string, x: number, text: string, style: Partial<TextMark> = {}): void =>
    void texts.push({
      type: 'text',
      id: `${role}:${id}`,
      x,
      y,
      text,
      size: layout.size,
      look: role,
      ...style,
    });
  const box = (id: string, x: number, width: number, look: string): void =>
    void boxes.push({ type: 'box', id: `${role}:${id}`, x, y, width, height: layout.cell, radius: 4, look });
  const [first, last] = mantissa ? extentOf(mantissa) : [0, 0];

  const sign = row.operator ? signOf(speaker, row.operator) : row.relation;
  if (sign) write('operator', left - 24, sign, { look: '', size: sign.length > 1 ? 10 : 20 });
  if (mantissa?.negative) write('sign', layout.x(Math.min(first, 0)) - pitch / 2 - 5, '−', { size: 18 });
  if (mantissa && !row.partial)
    write('point', layout.x(0) + (pitch + POINT) / 2 - 1, speaker.numeral('.'), { look: `bold ${role}` });
  layout.positions.forEach((position, at) => {
    if (position === null) {
      const x = left + (at + 0.5) * pitch + (at > layout.positions.indexOf(0) ? POINT : 0);
      return write(`gap:${at}`, x, ELLIPSIS, { look: mantissa ? role : 'muted', size: 13 });
    }
    const x = layout.x(position);
    const sticky = mantissa && row.sticky && position === last;
    if (sticky) box('sticky:box', x, pitch - 2, 'lit carry');
    else if (position > 0 && position <= (size ?? t))
      box(`cell:${position}`, x, pitch - 2, position > t ? 'future' : 'cell');
    if (!mantissa) return;
    const digit = String(mantissa.digits.digitAt(last - position));
    if (sticky) write('sticky', x, digit, { look: 'bold carry', appears: 'later' });
    // A digit is known by its distance from the first, so that it glides when the mantissa shifts.
    else if (position >= first && position <= last)
      write(row.partial ? `found:${position}` : `digit:${position - first}`, x, digit, {
        size: Math.min(layout.size, (1.4 * pitch) / digit.length),
        look: position > (size ?? t) ? role : `bold ${role}`,
      });
    else if (row.partial) return;
    else if (position >= 0 && (position < first || (position <= Math.max(t, row.padded ?? 0) && !row.goesOn)))
      write(`zero:${position}`, x, '0', { appears: 'later' });
  });
  if (row.goesOn) write('more', right + 6, ELLIPSIS, { size: 13 });

  if (exponent !== undefined) {
    const text = speaker.numeral(String(exponent));
    const width = textWidth(text, EXPONENT_SIZE) + 8;
    const x = right + 58 + width / 2;
    write('ten', x - width / 2 - 2, '× 10', { anchor: 'end', size: 20 });
    if (row.litExponent)
      boxes.push({
        type: 'box',
        id: `${role}:exponent:box`,
        x,
        y: y - 5,
        width,
        height: 19,
        radius: 4,
        look: `lit ${role}`,
      });
    write('exponent', x, text, { y: y - 5, size: EXPONENT_SIZE, look: `bold ${role}` });
    texts.push(...shiftMarks(row, y, x + width / 2 + 12, layout));
  }
  return [...boxes, ...texts];
}

/** Names over the parts of the register, where they fit. */
function headings({ t, size, rows }: FloatScene, layout: Layout, { speaker }: Surface): Mark[] {
  const over = (name: 'digits' | 'register' | 'sticky', from: number, to: number, spare = 0): Mark[] => {
    const xs = layout.positions.flatMap((each) =>
      each !== null && each >= from && each <= to ? layout.x(each) : [],
    );
    const text = speaker.text(`view.float.${name}`, { t });
    if (!xs.length || textWidth(text, 12, 0.51) > xs[xs.length - 1] - xs[0] + layout.pitch + spare) return [];
    return [
      {
        type: 'text',
        id: name,
        x: xs[0] - layout.pitch / 2 + 2,
        y: layout.y(0) - (layout.cell + HEADER) / 2 - 2,
        text,
        size: 12,
        anchor: 'start',
        look: 'label muted',
      },
    ];
  };
  const digits = over('digits', 1, t, size ? 0 : 60);
  if (!size) return digits;
  const sticky = rows.some((row) => row.sticky) ? over('sticky', size + 1, size + 1, 60) : [];
  return [...digits, ...over('register', t + 1, size, sticky.length ? 0 : 60), ...sticky];
}

/** The operands and the result in their cells: sign, t digits, the rest of the register, and the exponent. */
export const float: Strip<FloatOperation | 'normalise-float'> = {
  name: 'float',
  routines: ['normalise-float', ...FLOAT_OPERATIONS],
  // It leads where digits slide. Sums of exponents and comparisons are written on the paper.
  leads: (own, now) => own.index === now.index && isIn(own, 'normalise-float', 'add-floats'),
  height: () => HEADER + 3 * STRIDE + 2,
  paint(own, surface, now) {
    const scene = sceneOf(own, now);
    const { rows, column } = scene;
    const band = column === undefined ? scene.band : [column, column];
    const layout = layoutOf(scene, surface);
    const { y: yOf, stride, cell } = layout;
    const marks = rows.flatMap((row, at) => rowMarks(row, yOf(at), scene, layout, surface));
    const lit = layout.positions.flatMap((each) =>
      band && each !== null && each >= band[0] && each <= band[1] ? layout.x(each) : [],
    );
    if (band && lit.length) {
      // Digits cancel down all the rows, but only the result's are rounded away.
      const top = column !== undefined || band[0] === 1 ? 0 : rows.length - 1;
      const [x, y] = [(lit[0] + lit[lit.length - 1]) / 2, (yOf(top) + yOf(rows.length - 1)) / 2];
      const [width, height] = [
        lit[lit.length - 1] - lit[0] + layout.pitch + 1,
        (rows.length - 1 - top) * stride + cell + 4,
      ];
      marks.push({ type: 'box', id: 'band', x, y, width, height, radius: 5, look: 'stroke carry' });
    }
    const writer = { speaker: surface.speaker, base: 10 };
    const summary = rows.flatMap(({ mantissa, exponent, role, partial }) =>
      mantissa && !partial ? floatPart(writer, mantissa, exponent, role).text : [],
    );
    return {
      marks: zoomed([...marks, ...headings(scene, layout, surface)], layout.zoom),
      summary: summary.join('; '),
    };
  },
};
