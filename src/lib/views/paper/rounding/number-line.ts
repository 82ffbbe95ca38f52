import type { MessageKey } from '../../../common/message.ts';
import type { Figure } from '../../../digits/figure.ts';
import type { Sentence } from '../../../language/speaker.ts';
import type { Mark, TextMark } from '../../marks.ts';
import { arrowhead, clamp, fittedSize, line, textWidth } from '../../shapes.ts';
import { withDiagram, type Room } from '../parts/diagram.ts';
import type { Pad } from '../parts/pad.ts';
import type { Between } from './neighbours.ts';

export interface NumberLine extends Between {
  /** The value and its neighbours are written in about `most` characters. */
  value(most: number): Sentence;
  write(x: Figure, most: number): string;
  /** Missing until it has been decided. `up` is for the outer neighbour. */
  choice?: { up: boolean; reason: MessageKey };
}

/** A line needs width more than height, so only paper of this shape has it beside the working. */
const BESIDE = 2;

export function withNumberLine(pad: Pad, scene: NumberLine, working: (pad: Pad) => Mark[]): Mark[] {
  if (pad.square) return working(pad);
  const isBeside = pad.width >= BESIDE * pad.height;
  return withDiagram(pad, isBeside ? 0.52 : 0.42, working, (room) => numberLine(scene, room, pad), isBeside);
}

/** The value between its two neighbours, the smaller on the left, and an arrow to the one that it becomes. */
function numberLine(scene: NumberLine, { width, height }: Room, { speaker }: Pad): Mark[] {
  const { inner, outer, half, share, choice } = scene;
  const em = Math.min(height / 5.6, width / 15);
  const y = height / 2 + 0.1 * em;
  const slot = width / 3 - 10;
  const most = clamp(Math.floor(slot / (0.6 * Math.max(0.5 * em, 12))) - 2, 7, 24);
  const [near, far] = [scene.write(inner, most), scene.write(outer, most)];
  const size = Math.min(...[near, far].map((text) => fittedSize(text, slot, em)));
  const inset = width / 6;
  const xOf = (part: number): number => inset + (outer.negative ? 1 - part : part) * (width - 2 * inset);
  const text = (
    id: string,
    x: number,
    down: number,
    content: TextMark['text'],
    most: number,
    look = '',
  ): Mark => {
    const fitted = fittedSize(content, id === 'value' ? width - 16 : slot, most);
    const margin = textWidth(content, fitted) / 2 + 4;
    const at = { x: clamp(x, margin, width - margin), y: y + down * em };
    return { type: 'text', id: `number-line:${id}`, ...at, text: content, size: fitted, look };
  };
  const note = (id: string, part: number, down: number, key: MessageKey, look: string): Mark =>
    text(id, xOf(part), down, speaker.text(key), Math.max(0.55 * em, 12), `label ${look}`);
  const tick = (tenth: number): Mark => {
    const [x, reach] = [xOf(tenth / 10), (tenth % 5 ? 0.14 : 0.38) * em];
    const look = tenth % 5 ? 'muted' : 'rule';
    return line(`number-line:tick:${tenth}`, { x, y: y - reach }, { x, y: y + reach }, look);
  };
  const dot = (id: string, x: number, across: number, look: string): Mark => {
    const shape = { width: across * em, height: across * em, radius: (across * em) / 2 };
    return { type: 'box', id: `number-line:${id}`, x, y, ...shape, look };
  };
  const at = xOf(share);
  const marks: Mark[] = [
    line('number-line:axis', { x: inset / 2, y }, { x: width - inset / 2, y }, 'rule'),
    ...Array.from({ length: 11 }, (_, tenth) => tick(tenth)),
    text('inner', xOf(0), 1.1, near, size, choice && !choice.up ? 'result bold' : ''),
    text('outer', xOf(1), 1.1, far, size, choice?.up ? 'result bold' : ''),
    note('halfway', 0.5, half ? 2.05 : 1.1, 'view.round.halfway', 'muted'),
    text('value', at, -2, scene.value(24), em),
    line('number-line:pin', { x: at, y: y - 1.4 * em }, { x: at, y }, 'stroke first'),
  ];
  if (half) marks.push(text('half', xOf(0.5), 1.1, scene.write(half, most), 0.8 * em, 'muted'));
  if (choice) {
    const end = xOf(Number(choice.up));
    marks.push(
      dot('chosen', end, 0.62, 'solid result'),
      note('reason', Number(choice.up), 2.05, choice.reason, 'result'),
    );
    if (share > 0) {
      const [via, tip] = [
        { x: (at + end) / 2, y: y - 1.9 * em },
        { x: end, y: y - 0.42 * em },
      ];
      const d = `M0 0Q${via.x - at} ${via.y - y} ${tip.x - at} ${tip.y - y}`;
      marks.push(
        { type: 'path', id: 'number-line:arrow', x: at, y, d, look: 'rule result', appears: 'first' },
        { ...arrowhead('number-line:head', via, tip, 'result', 0.45 * em), appears: 'later' },
      );
    }
  }
  return [...marks, dot('dot', at, 0.42, 'solid first')];
}
