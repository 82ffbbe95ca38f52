import { DEFAULT_BASE } from '../../common/options.ts';
import { ELLIPSIS } from '../../language/numerals.ts';
import { textOf } from '../../language/speaker.ts';
import { callersOf, callOf, callSentence, childrenOf, type Call } from '../karatsuba-calls.ts';
import type { Mark, Point } from '../marks.ts';
import { clamp, fittedSize, textWidth } from '../shapes.ts';
import type { Strip } from './strip.ts';

const LEVELS = 4;
const LEVEL = 32;
const BOX = 22;
const SIZE = 15;
/** Where calls would get less width than this, only the one that is under way shows its children. */
const NARROWEST = 110;
/** In a room wider than this, and tall enough, everything grows. */
const FULL_WIDTH = 620;

/** Karatsuba's calls, each over the three that it makes. */
export const tree: Strip<'multiply-karatsuba'> = {
  name: 'tree',
  routines: ['multiply-karatsuba'],
  height: () => LEVELS * LEVEL,
  paint(own, { width, height, speaker }) {
    const base = own.options.base ?? DEFAULT_BASE;
    const calls = callersOf(own);
    const scale = Math.max(Math.min(height / (LEVELS * LEVEL), width / FULL_WIDTH), 1);
    const [tall, narrowest] = [BOX * scale, NARROWEST * scale];
    const drop = clamp(height / LEVELS, LEVEL, 2 * LEVEL * scale);
    const path = calls.map(({ frame }) => frame);
    const deepest = own.step.kind === 'partial-product' ? LEVELS - 1 : LEVELS - 2;
    const top = calls[Math.min(deepest, path.length - 1)];
    const edges: Mark[] = [];
    const nodes: Mark[] = [];
    const said: string[] = [];

    const draw = (call: Call, id: string, at: Point, room: number, level: number): void => {
      const frame = call.start?.frame.id;
      const isOpen = path.some((each) => each.id === frame);
      const text = callSentence(call, speaker, base, clamp(Math.floor(room / scale / 24), 6, 24));
      const size = fittedSize(text, room - 8, SIZE * scale);
      const box = { width: Math.min(textWidth(text, size) + 14 * scale, room - 4), height: tall, radius: 6 };
      const look = frame === own.frame.id ? 'lit' : call.start ? 'cell' : 'future';
      nodes.push(
        { type: 'box', id, ...at, ...box, look, appears: 'first' },
        { type: 'text', id: `${id}:text`, ...at, text, size, appears: 'first' },
      );
      if (call.factors) said.push(textOf(text));
      if (level === LEVELS - 1 || (room / 3 < narrowest && !isOpen)) return;
      const each = Math.min(Math.max(room / 3, narrowest), (width - 8) / 3);
      const middle = clamp(at.x, 1.5 * each + 4, width - 1.5 * each - 4);
      childrenOf(call, own.index).forEach((child, index) => {
        const below = { x: middle + (index - 1) * each, y: at.y + drop };
        const name = `call:${frame}:${index}`;
        const isTaken = path.some((open) => open.id === child.start?.frame.id);
        // A branch that turns square corners stays clear of the boxes, however far it has to go.
        const d = `M0 ${tall / 2}V${drop / 2}H${below.x - at.x}V${drop - tall / 2}`;
        edges.push({ type: 'path', id: `${name}:edge`, ...at, d, look: isTaken ? 'stroke' : 'muted' });
        draw(child, name, below, each, level + 1);
      });
    };

    const root = { x: width / 2, y: drop / 2 - 2 };
    draw(callOf(top, own.index), `call:${top.frame.id}`, root, width - 48 * scale, 0);
    if (top !== calls.at(-1))
      nodes.push({ type: 'text', id: 'above', x: 14 * scale, y: root.y, text: ELLIPSIS, size: SIZE * scale });
    return { marks: [...edges, ...nodes], summary: said.join('; '), hint: speaker.text('view.tree.hint') };
  },
};
