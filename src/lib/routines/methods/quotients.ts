import type { Choice } from '../../common/options.ts';
import type { Digits } from '../../digits/digits.ts';
import { MACHINE_INTEGER, valueOf } from '../cells.ts';
import { divideLong } from '../divide-long.ts';
import { divideByNewton } from '../divide-newton.ts';
import { divideShort } from '../divide-short.ts';
import { divideBySubtracting } from '../divide-subtract.ts';
import type { Division } from '../dividend.ts';
import type { Machine } from '../machine.ts';
import type { Methods } from './method.ts';

/** One digit of a quotient takes up to this many subtractions. Past it, nobody could sit through a single one. */
export const WIDEST_TALLY = 1000;

export const NEWTON_FROM = 100;

const quotientLength = (a: number, b: number): number => Math.max(a - b + 1, 1);

function isMachineInteger(m: Machine, b: Digits): boolean {
  return valueOf(b, m.base) <= MACHINE_INTEGER;
}

export const DIVIDE: Methods<Choice<'divide'>, Division> = {
  named: {
    long: { routine: 'divide-long', run: divideLong, cost: (a, b) => quotientLength(a, b) * b },
    subtract: {
      routine: 'divide-subtract',
      run: divideBySubtracting,
      cost: (a, b, base) => (quotientLength(a, b) * b * base) / 2,
      fits: (m) => m.base <= WIDEST_TALLY,
    },
    short: {
      routine: 'divide-short',
      run: divideShort,
      cost: (a) => a,
      fits: (m, _a, b) => isMachineInteger(m, b),
    },
    newton: {
      routine: 'divide-newton',
      // Its products go through the tables, so this module and that one load each other.
      run: (m, a, b, zeros) => divideByNewton(m, a, b, zeros),
      // Five products by the FFT, each of three transforms.
      cost: (a, b) => 15 * Math.max(a, b) * Math.log2(2 * Math.max(a, b)),
    },
  },
  fastest(m, a, b, zeros) {
    if (isMachineInteger(m, b)) return 'short';
    return Math.min(quotientLength(a.length + zeros, b.length), b.length) >= NEWTON_FROM ? 'newton' : 'long';
  },
};
