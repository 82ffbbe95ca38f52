import type { Numeral } from '../../../digits/digits.ts';
import { multipleOf } from '../../../language/narration/divide/multiples.ts';
import { signOf } from '../../../language/notation.ts';
import { cellText, figureText } from '../../../language/numerals.ts';
import type { Part, Role, Sentence } from '../../../language/speaker.ts';
import type { Mark } from '../../marks.ts';
import { clamp, textWidth } from '../../shapes.ts';
import type { Room } from '../parts/diagram.ts';
import type { Pad } from '../parts/pad.ts';

/** The times table of a divisor, as it is jotted beside a long division. */
export interface Multiples {
  b: Numeral;
  /** What is to be divided. */
  rest?: { digits: Numeral; role?: Role };
  /** The numbers that `rest` and b are the leading digits of, in an estimate. */
  uncovered?: [Numeral, Numeral];
  /** The last multiple that fits, and the one being tried. Left out while the digit is still a question. */
  found?: { fits: number; tried: number };
}

interface Row {
  id: string;
  /** The number is on the right, so that all of them line up by their units. */
  label: Sentence;
  value: Part;
  look?: string;
  box?: string;
}

/** A table is no help in a base wider than this, or of a divisor with more cells. */
const WIDEST_TABLE = 16;
const LONGEST_TABLED = 12;
const LOWEST_ROW = 21;
const PADDING = 10;

export function multiples(pad: Pad, room: Room, table: Multiples): Mark[] {
  const { speaker, base } = pad;
  const { b, rest, uncovered, found } = table;
  const most = clamp(Math.floor(room.width / 16), 9, 16);
  const write = (number: Numeral, role?: Role): Part => ({ text: figureText(number, base, most), role });
  const [times, over] = ['multiply', 'divide'].map((name) => ({ text: ` ${signOf(speaker, name)} ` }));
  const divisor = write(b, 'second');
  const isShort = divisor.text.length <= 5;

  const multiple = (k: number): Row => {
    const isTried = k === found?.tried;
    const isOver = found !== undefined && k > found.fits;
    const isNear = !found || isTried || k === found.fits || k === found.fits + 1;
    const factor: Part = {
      text: k === base && base <= WIDEST_TABLE ? '10' : cellText(k, base),
      role: isTried ? 'result' : undefined,
    };
    const label = isShort ? [factor, times, isNear ? divisor : write(b), { text: ' =' }] : [factor, times];
    return {
      id: String(k),
      label,
      value: write(multipleOf(b, k, base)),
      look: !isNear ? 'muted' : isOver ? 'error' : isTried ? 'bold' : undefined,
      box: isTried ? (isOver ? 'tinted error' : 'band') : undefined,
    };
  };

  const dividend = rest && write(rest.digits, rest.role);
  const question: Sentence = dividend ? [dividend, over, divisor] : [];
  const title: Sentence =
    uncovered && isShort && room.width > 180 && uncovered[1].length <= 4
      ? [write(uncovered[0], 'carry'), over, write(uncovered[1], 'second'), { text: ' → ' }, ...question]
      : dividend
        ? question
        : speaker.say('divide-long.multiples', { b: divisor });
  const titleHeight = clamp(room.height / 10, 24, 72);
  const body = room.height - titleHeight - 6;
  const lines = Math.max(Math.floor(body / LOWEST_ROW), 3);
  const isTabled = base <= WIDEST_TABLE && b.length <= LONGEST_TABLED;

  let rows: Row[] = [];
  if (found && dividend) {
    // An estimate stops at the largest digit, so the multiple after that may fit too.
    const next = uncovered && found.fits === base - 1 ? found.fits : found.fits + 1;
    const [low, high] = isTabled ? [Math.min(found.fits, 1), Math.max(next, base - 1)] : [found.fits, next];
    const count = Math.min(high - low + 1, lines - 1);
    const from = clamp(found.fits + 1 - Math.ceil(count / 2), low, high - count + 1);
    rows = Array.from({ length: count }, (_, at) => multiple(from + at));
    const label = [{ text: speaker.text('divide-long.have') }];
    rows.splice(found.fits - from + 1, 0, { id: 'rest', label, value: dividend, look: 'bold', box: 'ring' });
  } else if (isTabled) {
    rows = Array.from({ length: base - 1 }, (_, at) => multiple(at + 1));
  }

  const columns = Math.max(Math.ceil(rows.length / lines), 1);
  const down = Math.ceil(rows.length / columns);
  // A tall table keeps a line for `rest`, so that it does not change size when that is put in.
  const height = Math.min(body / (down + Number(!found && down < lines && columns === 1)), room.width / 5);
  const width = (room.width - PADDING) / columns;
  const [labels, values] = [rows.map(({ label }) => label), rows.map(({ value }) => [value])].map((texts) =>
    Math.max(1, ...texts.map((text) => textWidth(text, 1, 0.56))),
  );
  const ems = labels + values + 0.5;
  const size = Math.min(0.72 * height, (width - PADDING) / ems);
  const titleSize = Math.min(0.72 * titleHeight, (room.width - 2 * PADDING) / textWidth(title, 1, 0.56));
  const middle = room.width / 2;
  const marks: Mark[] = [
    { type: 'text', id: 'multiples', x: middle, y: titleHeight / 2, text: title, size: titleSize },
  ];
  // Digits too small to read would only be clutter.
  if (size < 9.5) return marks;
  rows.forEach(({ id, label, value, look, box }, at) => {
    const x = PADDING / 2 + (Math.floor(at / down) + 0.5) * width;
    const y = titleHeight + ((at % down) + 0.5) * height;
    const [left, right] = [x - (ems * size) / 2, x + (ems * size) / 2];
    const text = { type: 'text', y, size, anchor: 'end' } as const;
    const shape = {
      width: ems * size + Math.max(PADDING, 0.4 * size),
      height: height - 2,
      radius: height / 5,
    };
    if (box) marks.push({ type: 'box', id: `multiple:${id}:box`, x, y, ...shape, look: box });
    marks.push(
      {
        ...text,
        id: `multiple:${id}:label`,
        x: left + labels * size,
        text: label,
        ...(id === 'rest' ? { look: 'label muted', size: 0.8 * size } : look === 'muted' && { look }),
      },
      { ...text, id: `multiple:${id}`, x: right, text: [value], look },
    );
  });
  return marks;
}
