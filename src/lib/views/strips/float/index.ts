import { floatPart } from '../../../language/floats.ts';
import { signOf } from '../../../language/notation.ts';
import { ELLIPSIS } from '../../../language/numerals.ts';
import type { Mark, Surface, TextMark } from '../../marks.ts';
import { FLOAT_OPERATIONS, type FloatOperation } from '../../paper/float.ts';
import { bubble, bubbleWidth, clamp, textWidth } from '../../shapes.ts';
import type { Strip } from '../strip.ts';
import { extentOf, sceneOf, type FloatRow, type FloatScene } from './scene.ts';

const HEADER = 16;
const STRIDE = 30;
const CELL = 26;
const NARROWEST = 15;
const POINT = 8;

/** Where the columns are. A `null` position stands for some that are left out. */
interface Layout {
  positions: (number | null)[];
  pitch: number;
  size: number;
  left: number;
  right: number;
  /** For a position that is in sight. */
  x(position: number): number;
}

/** The positions nearest to where something happens, as many as there is room for. Leading digits come first. */
function positionsOf(
  { span: [first, last], t, rows, column = 0 }: FloatScene,
  count: number,
): Layout['positions'] {
  if (last - first < count) return Array.from({ length: last - first + 1 }, (_, at) => first + at);
  const leads = rows.flatMap(({ mantissa, partial }) => (mantissa && !partial ? extentOf(mantissa)[0] : []));
  const listed = (kept: Set<number>): Layout['positions'] =>
    [...kept, last + 1]
      .sort((a, b) => a - b)
      .flatMap((position, at, all) =>
        position > (all[at - 1] ?? first - 1) + 1 ? [null, position] : [position],
      )
      .slice(0, -1);
  const kept = new Set([0, column]);
  for (let reach = 0; reach < count; reach++) {
    const slow = Math.floor(reach / 3);
    const ends = reach < 2 ? [] : [t - slow, t + 1 + slow, last - slow];
    for (const position of [...[...leads, 1].map((lead) => lead + reach), ...ends, -slow]) {
      if (position < first || position > last || kept.has(position)) continue;
      if (listed(kept.add(position)).length > count) kept.delete(position);
    }
  }
  return listed(kept);
}

function layoutOf(scene: FloatScene, { width }: Surface): Layout {
  const narrow = width < 560;
  const left = narrow ? 44 : Math.max(72, width / 8);
  const exponents = scene.rows.map(({ exponent = 0 }) => textWidth(String(exponent), 14));
  const room = width - left - POINT - Math.max(...exponents, 26) - (narrow ? 62 : 170);
  const positions = positionsOf(scene, Math.floor(room / NARROWEST));
  const pitch = clamp(room / positions.length, NARROWEST, 40);
  const x = (position: number): number =>
    left + (positions.indexOf(position) + 0.5) * pitch + (position > 0 ? POINT : 0);
  return {
    positions,
    pitch,
    size: Math.min(22, 1.1 * pitch),
    left,
    right: left + positions.length * pitch + POINT,
    x,
  };
}

function rowMarks(
  row: FloatRow,
  y: number,
  { t, size }: FloatScene,
  layout: Layout,
  surface: Surface,
): Mark[] {
  const { role, mantissa, exponent, shift } = row;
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
    void boxes.push({ type: 'box', id: `${role}:${id}`, x, y, width, height: CELL, radius: 4, look });
  const [first, last] = mantissa ? extentOf(mantissa) : [0, 0];

  if (row.operator) {
    const sign = signOf(speaker, row.operator);
    write('operator', Math.max(left - 28, 6 * sign.length + 3), sign, {
      look: '',
      size: sign.length > 1 ? 12 : layout.size,
    });
  }
  if (mantissa?.negative) write('sign', layout.x(Math.min(first, 0)) - pitch / 2 - 7, '−');
  if (mantissa && !row.partial)
    write('point', layout.x(0) + (pitch + POINT) / 2 - 1, speaker.numeral('.'), { look: `bold ${role}` });
  layout.positions.forEach((position, at) => {
    if (position === null) {
      const x = left + (at + 0.5) * pitch + (at > layout.positions.indexOf(0) ? POINT : 0);
      return write(`gap:${at}`, x, ELLIPSIS, { look: 'muted', size: 13 });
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
        look: position > (size ?? t) ? 'carry' : `bold ${role}`,
      });
    else if (row.partial) return;
    else if (position >= 0 && (position < first || (position <= Math.max(t, row.padded ?? 0) && !row.goesOn)))
      write(`zero:${position}`, x, '0', { look: 'muted', appears: 'later' });
  });
  if (row.goesOn) write('more', right + 6, ELLIPSIS, { size: 13 });

  if (exponent !== undefined) {
    const text = speaker.numeral(String(exponent));
    const width = textWidth(text, 14) + 8;
    const x = right + 14 + 2.1 * layout.size + width / 2;
    write('ten', x - width / 2 - 2, '× 10', { anchor: 'end', look: '' });
    if (row.litExponent)
      boxes.push({
        type: 'box',
        id: `${role}:exponent:box`,
        x,
        y: y - 5,
        width,
        height: 18,
        radius: 4,
        look: `lit ${role}`,
      });
    write('exponent', x, text, { y: y - 5, size: 14, look: `bold ${role}` });
    const move = shift && (shift > 0 ? `${shift} →` : `← ${-shift}`);
    const end = move ? x + width / 2 + 12 + bubbleWidth(move, 22) : Infinity;
    if (move && end < surface.width)
      texts.push(...bubble(`${role}:shift`, { x: end - bubbleWidth(move, 22) / 2, y }, move, 22));
  }
  return [...boxes, ...texts];
}

/** Names over the parts of the register, where they fit. */
function headings({ t, size }: FloatScene, layout: Layout, { speaker }: Surface): Mark[] {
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
        y: HEADER / 2 - 1,
        text,
        size: 12,
        anchor: 'start',
        look: 'label muted',
      },
    ];
  };
  const digits = over('digits', 1, t, size ? t * layout.pitch : 60);
  return size
    ? [...digits, ...over('register', t + 1, size), ...over('sticky', size + 1, size + 1, 60)]
    : digits;
}

/** The operands and the result in their cells: sign, t digits, the rest of the register, and the exponent. */
export const float: Strip<FloatOperation | 'normalise-float'> = {
  name: 'float',
  routines: ['normalise-float', ...FLOAT_OPERATIONS],
  leads: (own, now) => own.index === now.index,
  height: () => HEADER + 3 * STRIDE + 2,
  paint(own, surface, now) {
    const scene = sceneOf(own, now);
    const { rows, column } = scene;
    const band = column === undefined ? scene.band : [column, column];
    const layout = layoutOf(scene, surface);
    const yOf = (row: number): number => HEADER + (row + 0.5) * STRIDE;
    const marks = rows.flatMap((row, at) => rowMarks(row, yOf(at), scene, layout, surface));
    const lit = layout.positions.flatMap((each) =>
      band && each !== null && each >= band[0] && each <= band[1] ? layout.x(each) : [],
    );
    if (band && lit.length) {
      // Digits cancel down all the rows, but only the result's are rounded away.
      const top = column !== undefined || band[0] === 1 ? 0 : rows.length - 1;
      const [x, y] = [(lit[0] + lit[lit.length - 1]) / 2, (yOf(top) + yOf(rows.length - 1)) / 2];
      const [width, height] = [lit[lit.length - 1] - lit[0] + layout.pitch + 1, (rows.length - top) * STRIDE];
      marks.push({ type: 'box', id: 'band', x, y, width, height, radius: 5, look: 'stroke carry' });
    }
    const writer = { speaker: surface.speaker, base: 10 };
    const summary = rows.flatMap(({ mantissa, exponent, role, partial }) =>
      mantissa && !partial ? floatPart(writer, mantissa, exponent, role).text : [],
    );
    return { marks: [...marks, ...headings(scene, layout, surface)], summary: summary.join('; ') };
  },
};
