import type { Numeral } from '../../../digits/digits.ts';
import { widthOf } from '../../../digits/figure.ts';
import { cellText, ELLIPSIS, superscript } from '../../../language/numerals.ts';
import { Register } from '../../../trace/register.ts';
import type { Mark, Point, TextMark } from '../../marks.ts';
import { arrow, bubble, clamp, fittedSize, line, overview, windowStart } from '../../shapes.ts';
import { HEADING, type Pad } from './pad.ts';
import { fit, MARGIN, rightmost, smallestSquare, type Extent, type Focus, type Square } from './squares.ts';

export interface NumberStyle {
  row: number;
  /** The column of its lowest cell. */
  right?: number;
  /** Cells after the point. Zeros are supplied between the point and the digits. */
  scale?: number;
  negative?: boolean;
  /** Whether its later cells come at the low end, as in a division, so that its top cell stays the top. */
  growsLow?: boolean;
  /** The look of the digit in a column; `null` leaves it out. */
  look?: (col: number) => string | undefined | null;
}

/** Squared paper. It picks a size of square to suit the working, and shows a window around the focus if that is too long. */
export class Sheet {
  readonly marks: Mark[] = [];
  /** The height and width of a square. */
  readonly cell: number;
  readonly pitch: number;
  /** The columns and rows in sight. */
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  private readonly origin: Point;
  private readonly underlay: Mark[] = [];

  constructor(
    readonly pad: Pad,
    extent: Extent,
    focus: Focus = {},
  ) {
    const right = extent.right ?? 0;
    const fitted = fit(pad, extent);
    const { columns, across, down } = fitted;
    this.cell = fitted.cell;
    this.pitch = fitted.pitch;
    this.right = rightmost(fitted, extent, focus);
    this.left = this.right + across - 1;
    this.top = windowStart(focus.row ?? 0, down, extent.rows);
    this.bottom = this.top + down - 1;
    const spare = Math.min(0.6 * (pad.height - HEADING - MARGIN - down * this.cell), this.cell);
    this.origin = { x: (pad.width - across * this.pitch) / 2, y: HEADING + spare };
    this.underlay.push(this.grid());
    if (across < columns)
      this.marks.push(
        ...overview(pad, 1 - (this.left + 1 - right) / columns, 1 - (this.right - right) / columns),
      );
  }

  /** How many rows fit at the smallest size of square. */
  static mostRows(pad: Pad): number {
    return Math.floor((pad.height - HEADING - MARGIN) / smallestSquare(pad));
  }

  get fontSize(): number {
    return (this.isLarge ? 0.76 : 0.7) * this.cell;
  }

  /** Large squares are for the back of a hall, and are filled more, with heavier lines. */
  private get isLarge(): boolean {
    return this.cell >= 70;
  }

  /** The middle of a square. */
  at(col: number, row: number): Point {
    return {
      x: this.origin.x + (this.left - col + 0.5) * this.pitch,
      y: this.origin.y + (row - this.top + 0.5) * this.cell,
    };
  }

  sees(col: number, row = this.top): boolean {
    return (
      col <= this.left + 0.5 && col >= this.right - 0.5 && row >= this.top - 0.5 && row <= this.bottom + 0.5
    );
  }

  /** The columns in sight from `low` to `high`. */
  columns(low: number, high: number): number[] {
    const from = Math.max(low, this.right);
    return Array.from({ length: Math.max(Math.min(high, this.left) - from + 1, 0) }, (_, at) => from + at);
  }

  /** Writes in a square. `shrink` gives the small writing of carries. */
  write(
    id: string,
    col: number,
    row: number,
    text: string,
    style: Partial<TextMark> & { shrink?: number } = {},
  ): void {
    const { shrink = 1, ...rest } = style;
    const size = fittedSize(text, this.pitch * (text.length > 1 ? 1.02 : 2), this.fontSize * shrink);
    if (this.sees(col, row)) this.marks.push({ type: 'text', id, ...this.at(col, row), text, size, ...rest });
  }

  /** Writes a number along a row. The rows named 'a', 'b' and 'answer' take the pad's amendments. */
  number(name: string, digits: Numeral, style: NumberStyle): void {
    const { row, right = 0, look } = style;
    const cut = name === 'answer' ? (this.pad.amendments.cut ?? 0) : 0;
    const scale = this.pad.amendments.scales?.[name] ?? style.scale ?? 0;
    const length = Math.max(digits.length + cut, scale > 0 ? scale + 1 : 0);
    const left = right + length - 1;
    // A top cell that will have more cells before it is written with its zeros from the start.
    const isGrowing =
      !this.pad.finished &&
      !style.growsLow &&
      digits instanceof Register &&
      digits.finalLength > digits.length;
    for (const col of this.columns(right, left)) {
      const place = col - right;
      const given = look?.(col);
      if (given === null) continue;
      const text = cellText(digits.digitAt(place - cut), this.pad.base, place < length - 1 || isGrowing);
      const supplied = place >= digits.length + cut && !this.pad.finished;
      this.write(`${name}:${col}`, col, row, text, {
        look: place < cut ? 'muted' : (given ?? (supplied ? 'muted' : undefined)),
        appears: 'first',
      });
      if (place < cut) this.strike(`${name}:${col}`, col, row);
    }
    if (scale > 0) this.point(name, right + scale, row, cut >= scale ? 'muted' : undefined);
    if (style.negative) this.write(`${name}:sign`, left + 1, row, '−');
    if (left > this.left && look?.(Math.max(this.left + 1, right)) !== null) this.more(this.left, row, 1);
    if (right < this.right && length > 0 && look?.(Math.min(this.right - 1, left)) !== null)
      this.more(this.right, row, -1);
  }

  /** Says that rows are left out here. */
  skip(col: number, row: number): void {
    this.write('skipped', clamp(col, this.right, this.left), row, '⋮', { look: 'label muted', shrink: 0.8 });
  }

  /** The decimal mark, after a column. */
  point(id: string, col: number, row: number, look?: string): void {
    if (this.sees(col - 0.5, row))
      this.write(`${id}:point`, col - 0.5, row, this.pad.speaker.numeral('.'), {
        look: `bold ${look ?? ''}`,
        appears: 'first',
      });
  }

  /** A line under a row, or over it if `row` is the one above. */
  rule(id: string, row: number, left: number, right: number, look = 'rule'): void {
    const [from, to] = [Math.min(left, this.left), Math.max(right, this.right)];
    if (from < to || !this.sees(from, row + 0.5)) return;
    this.marks.push(line(id, this.at(from + 0.5, row + 0.5), this.at(to - 0.5, row + 0.5), look));
  }

  strike(id: string, col: number, row: number, look = 'carry'): void {
    if (!this.sees(col, row)) return;
    const mark = line(
      `${id}:strike`,
      this.at(col + 0.3, row + 0.26),
      this.at(col - 0.3, row - 0.26),
      `stroke ${look}`,
    );
    this.marks.push({ ...mark, appears: 'first' });
  }

  /** Highlights a block of squares, unless the pad is finished. */
  band(id: string, from: Square, to: Square = from, look = 'band'): void {
    const [left, right] = [
      Math.min(Math.max(from.col, to.col), this.left),
      Math.max(Math.min(from.col, to.col), this.right),
    ];
    const [top, bottom] = [Math.max(from.row, this.top), Math.min(to.row, this.bottom)];
    if (this.pad.finished || left < right || top > bottom) return;
    const size = { width: (left - right + 1) * this.pitch, height: (bottom - top + 1) * this.cell };
    this.underlay.push({
      type: 'box',
      id,
      ...this.at((left + right) / 2, (top + bottom) / 2),
      ...size,
      radius: this.cell / 7,
      look,
    });
  }

  /** A carry that travels from one square to another, leaving a dotted trail. */
  carry(id: string, text: string, from: Square, to: Square): void {
    if (!this.sees(to.col, to.row) || !this.sees(from.col, from.row)) return;
    const height = 0.62 * this.cell;
    const [start, end] = [this.at(from.col, from.row), this.at(to.col, to.row)];
    const side = Math.sign(end.x - start.x) || -1;
    const rise = Math.sign(end.y - start.y) || -1;
    // The trail runs up the line between two columns, where it crosses no digit.
    const lane = start.x + (side * this.pitch) / 2;
    const tip = { x: end.x - side * Math.min(0.42 * height, this.pitch / 2), y: end.y - rise * 0.5 * height };
    if (from.row !== to.row)
      this.marks.push(
        ...arrow(
          `${id}:trail`,
          { x: lane - side * 0.1 * this.cell, y: start.y },
          { x: lane + (tip.x - lane) * -0.4, y: tip.y - rise * 0.45 * this.cell },
          tip,
        ),
      );
    this.marks.push(...bubble(id, end, text, height, start));
  }

  /** A carry that drops from a square to the one below and to its left. */
  carryDown(id: string, text: string, { col, row }: Square): void {
    if (!this.sees(col + 1, row + 1)) return;
    const [start, end] = [this.at(col + 0.36, row + 0.1), this.at(col + 1, row + 1)];
    const height = 0.62 * this.cell;
    this.marks.push(
      ...arrow(`${id}:trail`, start, { x: end.x, y: start.y }, { x: end.x, y: end.y - height / 2 - 1 }),
      ...bubble(id, end, text, height, this.at(col, row)),
    );
  }

  /** A loan that travels over the top of a row, from a column to the next one down. */
  handDown(id: string, text: string, col: number, row: number): void {
    if (!this.sees(col, row) || !this.sees(col - 1, row)) return;
    const [start, end] = [this.at(col, row - 0.24), this.at(col - 1, row - 0.24)];
    const peak = this.at(col - 0.5, row - 0.62);
    const via = { x: peak.x, y: 2 * peak.y - start.y };
    this.marks.push(
      ...arrow(`${id}:trail`, start, via, end),
      ...bubble(id, peak, text, Math.max(0.44 * this.cell, 17), start),
    );
  }

  /** What each column is worth. Those that the sentence has `named` stand out. */
  places(row: number, left: number, right: number, scale = 0, named: number[] = []): void {
    const { base, speaker } = this.pad;
    const width = widthOf(base);
    const plain = (power: number): string =>
      power >= 0 ? String(base ** power) : speaker.numeral(`0.${'0'.repeat(-power * width - 1)}1`);
    const size = clamp(0.27 * this.cell, 11, 34);
    for (const col of this.columns(right, left)) {
      const power = col - scale;
      const fits =
        Math.abs(power) < 20 &&
        plain(power).length * 0.6 * size < this.pitch - 3 &&
        base ** Math.abs(power) < 1e7;
      const text = fits
        ? plain(power)
        : width
          ? `10${superscript(power * width)}`
          : base + superscript(power);
      // Where they would run together, only every other column is labelled.
      const isCrowded = !fits && 0.52 * size * text.length > this.pitch - 4;
      if (!isCrowded || power % 2 === 0)
        this.write(`place:${col}`, col, row - 0.12, text, {
          size,
          look: named.includes(col) ? 'label bold' : 'label muted',
        });
    }
  }

  finish(): Mark[] {
    const weigh = (mark: Mark): Mark =>
      this.isLarge && mark.type === 'path' ? { ...mark, look: `${mark.look} heavy` } : mark;
    return [...this.underlay, ...this.marks.map(weigh)];
  }

  /** Dots in the margin, where a number goes on out of sight. */
  private more(col: number, row: number, side: number): void {
    const id = `more:${row}:${side}`;
    if (!this.sees(col, row) || this.marks.some((mark) => mark.id === id)) return;
    const { x, y } = this.at(col + side / 2, row);
    this.marks.push({
      type: 'text',
      id,
      x: x - side * 0.38 * this.cell,
      y,
      text: ELLIPSIS,
      size: 0.55 * this.cell,
      look: 'muted',
    });
  }

  private grid(): Mark {
    const { width, height } = this.pad;
    let d = '';
    for (let x = this.origin.x % this.pitch; x < width; x += this.pitch)
      d += `M${x.toFixed(1)} ${HEADING}V${height}`;
    for (let y = HEADING + ((this.origin.y - HEADING) % this.cell); y < height; y += this.cell)
      d += `M0 ${y.toFixed(1)}H${width}`;
    return { type: 'path', id: 'grid', x: 0, y: 0, d, look: 'grid' };
  }
}
