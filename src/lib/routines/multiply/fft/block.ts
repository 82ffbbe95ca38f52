import type { Machine } from '../../machine.ts';
import { rootsOfUnity, type Points } from './points.ts';

/** This many points fit the processor's cache. */
export const BLOCK = 1024;

/** Transforms the n points from `start` on, unseen. The butterflies go level by level, which saves the calls. */
export function transformBlock(m: Machine, z: Points, start: number, n: number, sign: number): void {
  const roots = rootsOfUnity(n);
  for (let size = 2; size <= n; size *= 2) {
    const half = size >> 1;
    for (let from = start; from < start + n; from += size) {
      for (let k = 0; k < half; k++) {
        z.butterfly(from + k, from + k + half, roots[size + 2 * k], roots[size + 2 * k + 1] * sign);
      }
    }
  }
  m.tally(n * Math.log2(n));
}
