import type { Choice } from '../../common/options.ts';
import type { Digits } from '../../digits/digits.ts';
import { addWithCarry } from '../add-carry.ts';
import { addInTwoPasses } from '../add-two-pass.ts';
import { subtractWithBorrow } from '../subtract-borrow.ts';
import { subtractRipple } from '../subtract-ripple.ts';
import { subtractInTwoPasses } from '../subtract-two-pass.ts';
import type { Methods } from './method.ts';

const onePass = (a: number, b: number): number => Math.max(a, b);
const twoPasses = (a: number, b: number): number => b + Math.max(a, b);

export const ADD: Methods<Choice<'add'>, Digits> = {
  named: {
    carry: { routine: 'add-carry', run: addWithCarry, cost: onePass },
    'two-pass': { routine: 'add-two-pass', run: addInTwoPasses, cost: twoPasses },
  },
  fastest: () => 'carry',
};

export const SUBTRACT: Methods<Choice<'subtract'>, Digits> = {
  named: {
    ripple: { routine: 'subtract-ripple', run: subtractRipple, cost: onePass },
    borrow: { routine: 'subtract-borrow', run: subtractWithBorrow, cost: onePass },
    'two-pass': { routine: 'subtract-two-pass', run: subtractInTwoPasses, cost: twoPasses },
  },
  fastest: () => 'borrow',
};
