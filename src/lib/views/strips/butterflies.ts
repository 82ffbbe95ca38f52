import { complexText, inputsOf } from '../../language/narration/multiply/fft.ts';
import { WINDOW, type Complex } from '../../routines/multiply/fft/points.ts';
import { history, isIn, ownSteps, stepBefore } from '../../trace/lookup.ts';
import type { MomentOf } from '../../trace/moment.ts';
import type { Mark, Point } from '../marks.ts';
import { clamp, fittedSize, line } from '../shapes.ts';
import type { Strip } from './strip.ts';

const WIRE = 19;
const LABELS = 40;
const WIDEST = 1000;
const NARROW = 620;
/** Enough for every butterfly of 32 points. */
const FARTHEST_BACK = 81;

type Routines = 'multiply-fft' | 'transform';

/** What is known of one transform. Level 0 holds its input, and level l what the butterflies of size 2^l gave. */
interface Network {
  n: number;
  sign: number;
  /** By `level:slot`. */
  values: Map<string, Complex>;
  latest?: { i: number; j: number; level: number };
}

function networkAt(own: MomentOf<Routines>): Network {
  const values = new Map<string, Complex>();
  const { step } = own;
  if (step.kind === 'start') return { n: step.n, sign: 1, values };
  if (step.kind === 'load' || step.kind === 'pointwise' || step.kind === 'shuffle') {
    step.values.forEach((value, slot) => values.set(`0:${slot}`, value));
    return { n: step.n, sign: step.kind === 'pointwise' ? -1 : 'sign' in step ? step.sign : 1, values };
  }
  // Every other step of the multiplication comes straight after a transform, which stays on show.
  if (step.kind !== 'butterfly') {
    const before = stepBefore(own);
    return isIn(before, 'multiply-fft', 'transform') ? networkAt(before) : { n: step.n, sign: 1, values };
  }
  const [shuffled] = ownSteps(own);
  const network = networkAt(shuffled);
  for (const { step: each, index } of history(own)) {
    if (each.kind !== 'butterfly' || own.index - index > FARTHEST_BACK) break;
    const level = Math.log2(each.size);
    const inputs = inputsOf(each);
    [each.i, each.j].forEach((slot, at) => {
      network.values.set(`${level - 1}:${slot}`, inputs[at]).set(`${level}:${slot}`, each.results[at]);
    });
  }
  return { ...network, latest: { i: step.i, j: step.j, level: Math.log2(step.size) } };
}

/** The levels of the FFT. Of a long transform it draws the eight slots that meet in the latest three levels. */
export const butterflies: Strip<Routines> = {
  name: 'butterflies',
  routines: ['multiply-fft', 'transform'],
  leads: (own) => own.frame.routine === 'transform',
  height: () => WINDOW * WIRE + 6,
  paint(own, { width, speaker }) {
    const { n, sign, values, latest } = networkAt(own);
    const lit = own.step.kind === 'butterfly' ? latest : undefined;
    const count = Math.min(n, WINDOW);
    const depth = Math.log2(count);
    const lowest = Math.max((latest?.level ?? 0) - depth, 0);
    const others = (latest?.i ?? 0) & ~((count - 1) << lowest);
    const slots = Array.from({ length: count }, (_, row) => others | (row << lowest));
    const across = width < NARROW ? 1 : depth;
    const first = clamp((latest?.level ?? 0) - across, lowest, lowest + depth - across);
    const span = Math.min(width, WIDEST) - LABELS - 20;
    const box = Math.min(span / (across + 1.6), 130);
    const left = (width - span + LABELS) / 2;
    const at = (level: number, row: number, side = 0): Point => ({
      x: left + ((level - first) * (span - box)) / across + ((1 + side) * box) / 2,
      y: 3 + (row + 0.5) * WIRE * Math.min(WINDOW / count, 1.5),
    });
    const wires: Mark[] = [];
    const marks: Mark[] = [];
    const said: string[] = [];
    slots.forEach((slot, row) => {
      const isLit = lit !== undefined && (slot === lit.i || slot === lit.j);
      const label = {
        x: left - 8,
        y: at(first, row).y,
        text: String(slot),
        size: fittedSize(String(slot), LABELS, 12),
      };
      marks.push({
        type: 'text',
        id: `slot:${row}`,
        ...label,
        anchor: 'end',
        look: `label ${isLit ? 'bold' : 'muted'}`,
      });
      const texts: string[] = [];
      for (let level = first; level <= first + across; level++) {
        const id = `${level}:${slot}`;
        const value = values.get(id);
        const isOutput = isLit && level === lit.level;
        const look = isOutput
          ? 'lit result'
          : isLit && level === lit.level - 1
            ? 'lit'
            : value
              ? 'cell'
              : 'future';
        marks.push({ type: 'box', id, ...at(level, row), width: box, height: WIRE - 3, radius: 4, look });
        if (value) {
          const text = complexText(speaker, value);
          const style = {
            size: fittedSize(text, box - 10, 13.5),
            look: `label ${isOutput ? 'result bold' : ''}`,
          };
          marks.push({ type: 'text', id: `${id}:text`, ...at(level, row), text, ...style, appears: 'first' });
          texts.push(text);
        }
        if (level === first) continue;
        for (const source of [row, row ^ (1 << (level - 1 - lowest))]) {
          const wire = isOutput ? 'stroke result' : value ? 'muted' : 'future';
          wires.push(line(`${id}:wire:${source}`, at(level - 1, source, 1), at(level, row, -1), wire));
        }
      }
      said.push(
        speaker.text('view.butterflies.slot', {
          slot,
          values: texts.join(' → ') || speaker.text('view.empty'),
        }),
      );
    });
    const way = speaker.text(sign > 0 ? 'view.butterflies.forward' : 'view.butterflies.back', { n });
    const hint = count < n ? speaker.text('view.butterflies.some', { way, shown: count, n }) : way;
    return { marks: [...wires, ...marks], summary: said.join('; '), hint };
  },
};
