import type { PaperTable } from '../parts/pad.ts';
import { divideLong } from './long.ts';
import { divideNewton, reciprocal } from './newton.ts';
import { divideShort } from './short.ts';
import { divideBySubtracting } from './subtract.ts';

export const divide = {
  'divide-long': { paint: divideLong, hasDiagram: true },
  'divide-subtract': { paint: divideBySubtracting },
  'divide-short': { paint: divideShort },
  'divide-newton': { paint: divideNewton },
  reciprocal: { paint: reciprocal },
} satisfies PaperTable;
