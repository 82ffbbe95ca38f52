import type { Narrators } from '../voice.ts';
import { divideLong } from './long.ts';
import { divideNewton, reciprocal } from './newton.ts';
import { divideShort } from './short.ts';
import { divideBySubtracting } from './subtract.ts';

export const divide = {
  'divide-long': divideLong,
  'divide-subtract': divideBySubtracting,
  'divide-short': divideShort,
  'divide-newton': divideNewton,
  reciprocal,
} satisfies Partial<Narrators>;
