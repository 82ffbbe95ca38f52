import { widthOf } from '../../digits/figure.ts';
import { ELLIPSIS, figureText } from '../../language/numerals.ts';
import { decimalDigit, topPower } from '../../language/settled.ts';
import type { Speaker } from '../../language/speaker.ts';
import type { Mark } from '../marks.ts';
import { fittedSize, line, textWidth } from '../shapes.ts';
import type { Row, Table } from './rows.ts';

/** Where a table's rows go. */
export interface Area {
  left: number;
  top: number;
  width: number;
  rowHeight: number;
  base: number;
  speaker: Speaker;
  /** The step whose row is lit. */
  lit?: number;
}

/** The width of a character of the code font, in ems. */
const PITCH = 0.6;
/** A number whose first digit is farther than this from the point is not written out place by place. */
const FARTHEST = 12;

function isPlaced({ value, settled }: Row, base: number): boolean {
  return settled !== undefined && widthOf(base) > 0 && Math.abs(topPower(value, base)) <= FARTHEST;
}

/** The place after the point where a row's settled digits end. */
function frontierOf({ value, settled = 0 }: Row, base: number): number {
  return settled - topPower(value, base) - 1;
}

/** A row's settled characters and the rest. After two places it skips to place `from`, so that long rows stay in line. */
function spell(row: Row, base: number, room: number, from: number): [settled: string, open: string] {
  const { value } = row;
  if (!isPlaced(row, base)) return ['', figureText(value, base, Math.max(room - 2, 17))];
  let places = Math.max(value.scale * widthOf(base), 0);
  for (let spare = widthOf(base) - 1; spare > 0 && places > 0 && !decimalDigit(value, base, -places); spare--)
    places--;
  const frontier = row.settled ? frontierOf(row, base) : -Infinity;
  let text = value.negative ? '-' : '';
  let settled = 0;
  for (let place = -Math.max(topPower(value, base), 0); place <= places; place++) {
    if (text.length >= room - 1 && place < places)
      return [text.slice(0, settled), text.slice(settled) + ELLIPSIS];
    if (place === 3 && from > 3) {
      text += ELLIPSIS;
      place = from - 1;
    } else text += (place === 1 ? '.' : '') + decimalDigit(value, base, -place);
    if (place <= frontier) settled = text.length;
  }
  return [text.slice(0, settled), text.slice(settled)];
}

/** One line for each row: its label, then its value with the settled digits coloured and underlined. */
export function drawRows(
  rows: Table['rows'],
  { left, top, width, rowHeight, base, speaker, lit }: Area,
): Mark[] {
  const size = Math.max(Math.min(0.62 * rowHeight, width / 20), 12);
  const widest = Math.max(3 * size, ...rows.map(({ label }) => textWidth(label, 0.9 * size)));
  const labelWidth = Math.min(Math.ceil(widest / size) * size, 0.42 * width);
  const x = left + labelWidth + 0.8 * size;
  const room = Math.floor((left + width - x) / (PITCH * size));
  const placed = rows.findLast((row) => row.settled && isPlaced(row, base));
  // The window moves in jumps, so that most steps scroll nothing.
  const jump = Math.max(Math.floor(room / 4), 1);
  const excess = placed ? frontierOf(placed, base) + Math.max(topPower(placed.value, base), 0) + 6 - room : 0;
  const from = excess > 0 ? 4 + Math.ceil(excess / jump) * jump : 0;
  return rows.flatMap((row, at): Mark[] => {
    const id = `row:${row.index}`;
    const y = top + (at + 0.5) * rowHeight;
    const [settled, open] = spell(row, base, room, from).map((text) => speaker.numeral(text));
    const fit = Math.min(size, (room * size) / (settled + open).length);
    // A product has no digits still to settle, so the latest is coloured whole.
    const role = row.role ?? (row.settled === undefined && at === rows.length - 1 ? 'result' : undefined);
    const under = y + 0.58 * size;
    const band: Mark = {
      type: 'box',
      id: 'row:band',
      x: left + width / 2,
      y,
      width: width + 12,
      height: rowHeight - 1,
      radius: 5,
      look: 'band',
    };
    return [
      ...(row.index === lit ? [band] : []),
      {
        type: 'text',
        id: `${id}:label`,
        x: left + labelWidth,
        y,
        text: row.label,
        size: fittedSize(row.label, labelWidth, 0.9 * size),
        anchor: 'end',
        look: 'label muted',
        appears: 'first',
      },
      {
        type: 'text',
        id,
        x,
        y,
        text: [
          { text: settled, role: 'result' },
          { text: open, role },
        ],
        size: fit,
        anchor: 'start',
        look: 'code',
        appears: 'first',
      },
      ...(settled
        ? [
            line(
              `${id}:settled`,
              { x, y: under },
              { x: x + settled.length * PITCH * fit, y: under },
              'stroke result',
            ),
          ]
        : []),
    ];
  });
}
