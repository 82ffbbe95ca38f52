import { subtractWithBorrow } from '../../../src/lib/routines/subtract/borrow.ts';
import { subtractByEqualAdditions } from '../../../src/lib/routines/subtract/equal-additions.ts';
import { subtractRipple } from '../../../src/lib/routines/subtract/ripple.ts';
import { subtractInTwoPasses } from '../../../src/lib/routines/subtract/two-pass.ts';
import { onTwo, type Row } from '../harness.ts';
import { largerFirst } from '../inputs.ts';

export const rows: Record<string, Row> = {
  'subtract-ripple': { inputs: largerFirst, engine: subtractRipple, cpp: onTwo('subtractRipple') },
  'subtract-borrow': { inputs: largerFirst, engine: subtractWithBorrow, cpp: onTwo('subtract') },
  'subtract-equal-additions': {
    inputs: largerFirst,
    engine: subtractByEqualAdditions,
    cpp: onTwo('subtractEqually'),
  },
  'subtract-two-pass': {
    inputs: largerFirst,
    engine: subtractInTwoPasses,
    cpp: 'auto a = number(), b = number(); out(subtractInTwoPasses(a, b));',
  },
};
