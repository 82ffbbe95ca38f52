import type { Machine } from '../../routines/machine.ts';
import type { Routine } from '../../routines/routine.ts';
import type { Decimal } from '../decimal.ts';
import type { Operator, Rule } from '../rule.ts';
import type { Literal } from '../literal.ts';

/** One kind of arithmetic: what it makes of typed numbers, its operations, and how it writes a value. */
export interface Mode {
  admit(m: Machine, rule: Rule, literal: Literal): Routine<Decimal>;
  /** Refuses an operation whose result would pass a limit, before it starts. */
  checkCost(m: Machine, rule: Rule, operator: Operator, a: Decimal, b: Decimal): void;
  operate(m: Machine, rule: Rule, operator: Operator, a: Decimal, b: Decimal): Routine<Decimal>;
  /** Makes of an exact decimal what the mode keeps. `sticky` says that it was cut short. */
  normalise(m: Machine, rule: Rule, x: Decimal, sticky: boolean): Routine<Decimal>;
  /** Refuses a result that has passed a limit. */
  check(m: Machine, x: Decimal): void;
  print(m: Machine, rule: Rule, x: Decimal): string;
}
