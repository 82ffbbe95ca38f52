import type { Choice } from '../../common/options.ts';
import type { Digits } from '../../digits/digits.ts';
import { addWithCarry } from '../add-carry.ts';
import { subtractRipple } from '../subtract-ripple.ts';
import type { Methods } from './method.ts';

const onePass = (a: number, b: number): number => Math.max(a, b);

export const ADD: Methods<Choice<'add'>, Digits> = {
  named: {
    carry: { routine: 'add-carry', run: addWithCarry, cost: onePass },
  },
  fastest: () => 'carry',
};

export const SUBTRACT: Methods<Choice<'subtract'>, Digits> = {
  named: {
    ripple: { routine: 'subtract-ripple', run: subtractRipple, cost: onePass },
  },
  fastest: () => 'ripple',
};
