import type { Digits } from '../../digits/digits.ts';
import { divide } from '../../routines/arithmetic.ts';
import type { Division } from '../../routines/divide/dividend.ts';
import type { Machine } from '../../routines/machine.ts';
import { finish, just, type Routine } from '../../routines/routine.ts';
import { checkWork } from '../size.ts';
import { usesLehmer } from './lehmer.ts';

/** One of Euclid's divisions, with no steps of its own. */
export function divideAtOnce(m: Machine, a: Digits, b: Digits): Routine<Division> {
  return just(finish(divide(m.scratch, a, b)));
}

export function divideInSteps(m: Machine, a: Digits, b: Digits): Routine<Division> {
  return divide(m, a, b, 0, { purpose: 'mod' });
}

/** Refuses too long a run. After one division both numbers are as short as the shorter, which has `cells` cells. */
export function checkEuclidCost(m: Machine, cells: number): void {
  const digits = cells * Math.log10(m.base);
  checkWork(m, cells * digits * (usesLehmer(m) ? 0.5 : 4));
}
