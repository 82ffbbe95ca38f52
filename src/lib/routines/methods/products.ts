import type { Choice } from '../../common/options.ts';
import type { Digits } from '../../digits/digits.ts';
import { multiplyByRows } from '../multiply-rows.ts';
import type { Methods } from './method.ts';

export const MULTIPLY: Methods<Choice<'multiply'>, Digits> = {
  named: {
    rows: { routine: 'multiply-rows', run: multiplyByRows, cost: (a, b) => a * b },
  },
  fastest: () => 'rows',
};
