import type { Numeral } from '../../../digits/digits.ts';
import { signOf } from '../../../language/notation.ts';
import { complexText } from '../../../language/narration/multiply/fft.ts';
import { WINDOW } from '../../../routines/multiply/fft/points.ts';
import type { Mark, Picture, Point, Surface } from '../../marks.ts';
import { clamp, fittedSize, line, textWidth } from '../../shapes.ts';
import type { Network } from './network.ts';

/** A room narrower than this holds one level of butterflies. */
const NARROW = 480;

/** Columns of slots that fill a room, with the slots' numbers in the margins. */
class Slots {
  readonly wires: Mark[] = [];
  readonly marks: Mark[] = [];
  private readonly pitch: number;
  readonly size: number;
  private readonly margin: number;
  private readonly box: number;

  constructor(
    private readonly room: Surface,
    private readonly n: number,
    private readonly columns: number,
    /** The least room for the wires between two columns, in widths of a slot. */
    gap: number,
  ) {
    this.pitch = Math.min((room.height - 6) / Math.min(n, WINDOW), room.width / 7);
    this.size = 0.7 * Math.min(this.pitch, Math.max(19, 0.75 * this.pitch));
    this.margin = textWidth(String(n - 1), 0.8 * this.size) + 12;
    this.box = Math.min((room.width - 2 * this.margin) / (columns + gap * (columns - 1)), 10 * this.size);
  }

  /** The middle of a slot, or with `side` at ∓1 its left or right end. */
  at(column: number, row: number, side = 0): Point {
    const { room, margin, box, pitch } = this;
    return {
      x: margin + (column * (room.width - 2 * margin - box)) / (this.columns - 1) + ((1 + side) * box) / 2,
      y: room.height / 2 + (row + 0.5 - Math.min(this.n, WINDOW) / 2) * pitch,
    };
  }

  /** At the left of the first column, or the right of any other. */
  number(column: number, row: number, slot: number, look: string): void {
    const { x, y } = this.at(column, row, column ? 1 : -1);
    const place = { x: x + ((column ? 1 : -1) * this.margin) / 2, y };
    const style = { size: 0.8 * this.size, look: `label ${look}` };
    this.marks.push({ type: 'text', id: `slot:${column}:${row}`, ...place, text: String(slot), ...style });
  }

  slot(id: string, column: number, row: number, text: string | undefined, tone?: string): void {
    const at = this.at(column, row);
    const look = tone ? `lit ${tone}` : text ? 'cell' : 'future';
    this.marks.push({ type: 'box', id, ...at, width: this.box, height: 0.84 * this.pitch, radius: 4, look });
    if (!text) return;
    const style = {
      size: fittedSize(text, 0.9 * this.box, this.size),
      look: `label ${tone ? `${tone} bold` : ''}`,
    };
    this.marks.push({ type: 'text', id: `${id}:text`, ...at, text, ...style, appears: 'first' });
  }

  picture(rows: { slot: number; texts: string[] }[]): Picture {
    const { speaker } = this.room;
    const said = rows.map(({ slot, texts }) =>
      speaker.text('view.butterflies.slot', {
        slot,
        values: texts.join(' → ') || speaker.text('view.empty'),
      }),
    );
    return { marks: [...this.wires, ...this.marks], summary: said.join('; ') };
  }
}

/** The levels of a transform. Of a long one it draws the eight slots that meet in the latest three levels. */
export function levels(room: Surface, { n, values, latest }: Network, isLit: boolean): Picture {
  const lit = isLit ? latest : undefined;
  const count = Math.min(n, WINDOW);
  const depth = Math.log2(count);
  const lowest = Math.max((latest?.level ?? 0) - depth, 0);
  const others = (latest?.i ?? 0) & ~((count - 1) << lowest);
  const across = room.width < NARROW ? 1 : depth;
  const first = clamp((latest?.level ?? 0) - across, lowest, lowest + depth - across);
  const slots = new Slots(room, n, across + 1, 0.35);
  const rows = Array.from({ length: count }, (_, row) => {
    const slot = others | (row << lowest);
    const input = slot === lit?.i ? 'first' : slot === lit?.j ? 'second' : undefined;
    slots.number(0, row, slot, input ? 'bold' : 'muted');
    const texts: string[] = [];
    for (let column = 0; column <= across; column++) {
      const level = first + column;
      const id = `${level}:${slot}`;
      const value = values.get(id);
      const text = value && complexText(room.speaker, value);
      const isOutput = input && level === lit?.level;
      slots.slot(id, column, row, text, isOutput ? 'result' : level + 1 === lit?.level ? input : undefined);
      if (text) texts.push(text);
      for (const source of column ? [row, row ^ (1 << (level - 1 - lowest))] : []) {
        const look = isOutput ? 'stroke result' : value ? 'muted' : 'future';
        slots.wires.push(
          line(`${id}:wire:${source}`, slots.at(column - 1, source, 1), slots.at(column, row, -1), look),
        );
      }
    }
    return { slot, texts };
  });
  return slots.picture(rows);
}

/** Where each of the first slots got its value: from the slot whose number has the same bits, read backward. */
export function shuffle(room: Surface, { n, values }: Network): Picture {
  const count = Math.min(n, WINDOW);
  const isReal = [...values.values()].every(([re, im]) => im === 0 && Math.abs(re) < 1000);
  const slots = new Slots(room, n, 2, isReal ? 1.5 : 0.3);
  const rows = Array.from({ length: count }, (_, slot) => {
    const bits = [...slot.toString(2).padStart(Math.log2(count), '0')];
    const source = parseInt(bits.reverse().join(''), 2);
    const text = complexText(room.speaker, values.get(`0:${slot}`) ?? [0, 0]);
    const tone = (source * (n / count)) % 2 ? 'second' : 'first';
    slots.number(0, source, source * (n / count), 'muted');
    slots.number(1, slot, slot, 'muted');
    slots.slot(`before:${source}`, 0, source, text, tone);
    slots.slot(`0:${slot}`, 1, slot, text, tone);
    slots.wires.push(
      line(`shuffle:${slot}`, slots.at(0, source, 1), slots.at(1, slot, -1), `stroke ${tone}`),
    );
    return { slot, texts: [text] };
  });
  return slots.picture(rows);
}

/** The way back leaves n times each column sum. */
export function divided(room: Surface, n: number, columns: Numeral): Picture {
  const slots = new Slots(room, n, 2, 0.8);
  const rows = Array.from({ length: Math.min(n, WINDOW) }, (_, slot) => {
    const texts = [n, 1].map((times) => complexText(room.speaker, [times * columns.digitAt(slot), 0]));
    slots.number(0, slot, slot, 'muted');
    slots.slot(`${Math.log2(n)}:${slot}`, 0, slot, texts[0]);
    slots.slot(`column:${slot}`, 1, slot, texts[1], 'result');
    const text = `${signOf(room.speaker, 'divide')} ${n} →`;
    const place = { x: room.width / 2, y: slots.at(0, slot).y };
    const size = fittedSize(text, slots.at(1, slot, -1).x - slots.at(0, slot, 1).x - 4, slots.size);
    slots.marks.push({ type: 'text', id: `divide:${slot}`, ...place, text, size, look: 'label' });
    return { slot, texts };
  });
  return slots.picture(rows);
}
