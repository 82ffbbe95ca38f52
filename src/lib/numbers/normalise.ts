import type { Machine } from '../routines/machine.ts';
import type { Routine } from '../routines/routine.ts';
import type { Decimal } from './decimal.ts';
import { modeOf } from './modes/index.ts';
import type { Rule } from './rule.ts';

/**
 * Rounds an exact decimal once, as the rule's mode keeps its results, and marks it `rounded` if that changed it.
 * The integer mode cuts toward zero, and the rational mode makes a fraction.
 *
 * With `sticky`, x was cut short from a longer number, and has at least one digit more than is kept.
 */
export function normalise(m: Machine, rule: Rule, x: Decimal, sticky = false): Routine<Decimal> {
  return modeOf(rule).normalise(m, rule, x, sticky);
}
