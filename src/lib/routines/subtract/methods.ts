import type { Choice } from '../../common/options.ts';
import type { Digits } from '../../digits/digits.ts';
import { onePass, twoPasses } from '../add/methods.ts';
import type { Methods } from '../method.ts';
import { subtractWithBorrow } from './borrow.ts';
import { subtractByEqualAdditions } from './equal-additions.ts';
import { subtractRipple } from './ripple.ts';
import { subtractInTwoPasses } from './two-pass.ts';

export const SUBTRACT: Methods<Choice<'subtract'>, Digits> = {
  named: {
    ripple: { routine: 'subtract-ripple', run: subtractRipple, cost: onePass },
    borrow: { routine: 'subtract-borrow', run: subtractWithBorrow, cost: onePass },
    'two-pass': { routine: 'subtract-two-pass', run: subtractInTwoPasses, cost: twoPasses },
    'equal-additions': { routine: 'subtract-equal-additions', run: subtractByEqualAdditions, cost: onePass },
  },
  fastest: () => 'borrow',
};
