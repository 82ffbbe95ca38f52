import { inputsOf } from '../../../language/narration/multiply/fft.ts';
import type { Complex } from '../../../routines/multiply/fft/points.ts';
import { history, isIn, ownSteps, stepBefore } from '../../../trace/lookup.ts';
import type { MomentOf } from '../../../trace/moment.ts';

/** Enough for every butterfly of 32 points. */
const FARTHEST_BACK = 81;

export type Routines = 'multiply-fft' | 'transform';

/** What is known of one transform. Level 0 holds its input, and level l what the butterflies of size 2^l gave. */
export interface Network {
  n: number;
  sign: number;
  /** By `level:slot`. */
  values: Map<string, Complex>;
  latest?: { i: number; j: number; level: number };
}

export function networkAt(own: MomentOf<Routines>): Network {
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
