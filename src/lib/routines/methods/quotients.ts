import type { Choice } from '../../common/options.ts';
import { divideLong } from '../divide-long.ts';
import type { Division } from '../dividend.ts';
import type { Methods } from './method.ts';

export const DIVIDE: Methods<Choice<'divide'>, Division> = {
  named: {
    long: { routine: 'divide-long', run: divideLong, cost: (a, b) => Math.max(a - b + 1, 1) * b },
  },
  fastest: () => 'long',
};
