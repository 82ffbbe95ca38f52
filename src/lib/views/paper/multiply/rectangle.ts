import type { Sentence } from '../../../language/speaker.ts';
import type { Mark, Point } from '../../marks.ts';
import { clamp, fittedSize, textWidth } from '../../shapes.ts';
import type { Room } from '../parts/diagram.ts';

export interface Piece {
  caption: string;
  text: Sentence;
  /** The looks of its box and of its writing. */
  look: string;
  ink?: string;
}

/** Karatsuba's rectangle. It is not to scale, since a half may be zero, or far shorter than the other. */
export interface Rectangle {
  /** The halves along the top, and those down the left. */
  across: Sentence[];
  down: Sentence[];
  /** In reading order: high, middle, middle, low. */
  pieces: Piece[];
  /** The whole length of the bottom side and of the right, once the halves have been added. */
  sides?: Sentence[];
  /** Written where the pieces meet: what all four come to, or the two middle ones. */
  total?: Sentence;
  /** How many characters to leave room for at either side. */
  margin: number;
}

export function rectangle(room: Room, { across, down, pieces, sides, total, margin }: Rectangle): Mark[] {
  const size = clamp(Math.min(room.height / 9, room.width / 15), 14, 72);
  const side = Math.min((0.6 * margin + 1) * size, 0.2 * room.width);
  const height = (room.height - 3.2 * size) / 2;
  const width = Math.min(room.width / 2 - side - 2, 2.8 * height);
  const centre = { x: room.width / 2, y: 1.4 * size + height };
  /** In pieces from the centre, and then in pixels. */
  const at = (right: number, below: number, dx = 0, dy = 0): Point => ({
    x: centre.x + right * width + dx,
    y: centre.y + below * height + dy,
  });
  const marks: Mark[] = [];
  const write = (
    id: string,
    place: Point,
    text: string | Sentence,
    fit: number,
    most: number,
    look = '',
  ): void => {
    marks.push({ type: 'text', id, ...place, text, size: fittedSize(text, fit, most), look });
  };
  const beside = Math.min(room.width / 2 - width - 0.6 * size, side);
  const aside = (text: Sentence): number => 0.5 * size + Math.min(textWidth(text, size), beside) / 2;

  pieces.forEach(({ caption, text, look, ink }, index) => {
    const [right, below] = [(index % 2) - 0.5, (index >> 1) - 0.5];
    const id = `piece:${index}`;
    marks.push({ type: 'box', id, ...at(right, below), width, height, look });
    // Captions keep to the outer edge, which leaves the centre free for the total.
    write(
      `${id}:caption`,
      at(right, 1.62 * below),
      caption,
      width - 8,
      clamp(0.19 * height, 9, 34),
      'label muted',
    );
    write(`${id}:text`, at(right, 0.92 * below), text, width - 8, Math.min(0.34 * height, 1.1 * size), ink);
  });
  [-0.5, 0.5].forEach((half, index) => {
    write(`across:${index}`, at(half, -1, 0, -0.7 * size), across[index], width - 8, size, 'bold');
    write(`down:${index}`, at(-1, half, -aside(down[index])), down[index], beside, size, 'bold');
  });
  if (sides) {
    const [gap, tick] = [0.3 * size, 0.15 * size];
    const [bottom, right] = [`M0 ${-tick}V0H${2 * width}V${-tick}`, `M${-tick} 0H0V${2 * height}H${-tick}`];
    marks.push(
      { type: 'path', id: 'side:bottom', ...at(-1, 1, 0, gap), d: bottom, look: 'stroke first' },
      { type: 'path', id: 'side:right', ...at(1, -1, gap), d: right, look: 'stroke second' },
    );
    write('side:0', at(0, 1, 0, size), sides[0], 2 * width, size, 'bold');
    write('side:1', at(1, 0, aside(sides[1])), sides[1], beside, size, 'bold');
  }
  if (total) {
    const most = Math.min(0.34 * height, size);
    const box = {
      width: Math.min(textWidth(total, most), width) + most,
      height: 1.3 * most,
      radius: 0.65 * most,
    };
    marks.push(
      { type: 'box', id: 'total:cover', ...centre, ...box, look: 'cover' },
      // It looks like the pieces that it stands for.
      { type: 'box', id: 'total:box', ...centre, ...box, look: pieces[1].look },
    );
    write('total', centre, total, width, most, 'bold');
  }
  return marks;
}
