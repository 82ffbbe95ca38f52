import type { Choice } from '../../common/options.ts';
import type { Digits } from '../../digits/digits.ts';
import { addWithCarry } from './carry.ts';
import { addInTwoPasses } from './two-pass.ts';
import type { Methods } from '../method.ts';

export const onePass = (a: number, b: number): number => Math.max(a, b);
export const twoPasses = (a: number, b: number): number => b + Math.max(a, b);

export const ADD: Methods<Choice<'add'>, Digits> = {
  named: {
    carry: { routine: 'add-carry', run: addWithCarry, cost: onePass },
    'two-pass': { routine: 'add-two-pass', run: addInTwoPasses, cost: twoPasses },
  },
  fastest: () => 'carry',
};
