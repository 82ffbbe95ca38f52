import { turnText } from '../../../language/narration/multiply/fft.ts';
import { WINDOW } from '../../../routines/multiply/fft/points.ts';
import type { Mark } from '../../marks.ts';
import { moved } from '../../paper/parts/moved.ts';
import { rootName, rootsOfUnity } from '../../roots-of-unity.ts';
import type { Strip } from '../strip.ts';
import { closeUp } from './close-up.ts';
import { networkAt, type Routines } from './network.ts';
import { divided, levels, shuffle } from './wiring.ts';

/** A room narrower than this shows one butterfly, without the levels round it. */
const NARROW = 620;
/** A room lower than this has the circle beside the butterfly, and not above it. */
const LOW = 220;

/** The levels of the FFT, the butterfly at hand, and the circle with the root that it turns by. */
export const butterflies: Strip<Routines> = {
  name: 'butterflies',
  routines: ['multiply-fft', 'transform'],
  leads: (own, now) =>
    own.frame.routine === 'transform' || (own.step.kind === 'columns' && own.index === now.index),
  height: (width) => (width < NARROW ? 250 : 158),
  paint(own, surface) {
    const { width, height, speaker } = surface;
    const { step } = own;
    const network = networkAt(own);
    const { n, sign } = network;
    const way = speaker.text(sign > 0 ? 'view.butterflies.forward' : 'view.butterflies.back', { n });
    const hint = n > WINDOW ? speaker.text('view.butterflies.some', { way, shown: WINDOW, n }) : way;
    if (step.kind === 'columns') {
      const room = { ...surface, width: Math.min(width, 2 * height) };
      const { marks, summary } = divided(room, n, step.columns);
      return { marks: moved(marks, (width - room.width) / 2, 0), summary, hint };
    }
    // Between transforms the paper has the circle.
    if (step.kind !== 'shuffle' && step.kind !== 'butterfly')
      return { ...levels(surface, network, false), hint };
    if (step.kind === 'shuffle') {
      const left = 0.63 * width;
      const { marks, summary } = shuffle({ ...surface, width: left }, network);
      return {
        marks: [...marks, ...moved(rootsOfUnity({ width: width - left, height }, n), left, 0)],
        summary,
        hint,
      };
    }
    const isLow = height < LOW;
    const left = width < NARROW ? 0 : isLow ? Math.max(0.36 * width, width - 640) : 0.56 * width;
    const wiring = levels({ ...surface, width: left || width }, network, true);
    const power = (sign * step.k * n) / step.size;
    const root = { power, turn: step.k ? turnText(step) : undefined, withOpposite: true };
    const circle = isLow ? { width: 1.2 * height, height } : { width: width - left, height: 0.58 * height };
    const rest = isLow
      ? { width: width - left - circle.width }
      : { width: circle.width, height: 0.42 * height };
    const marks: Mark[] = [
      ...(left ? wiring.marks : []),
      ...moved(closeUp({ ...surface, ...rest }, step, rootName(power, n)), left, isLow ? 0 : circle.height),
      ...moved(rootsOfUnity(circle, n, root), width - circle.width, 0),
    ];
    return { marks, summary: wiring.summary, hint };
  },
};
