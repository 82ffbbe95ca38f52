import type { Machine } from '../../routines/machine.ts';
import type { Routine } from '../../routines/routine.ts';
import type { Decimal } from '../decimal.ts';
import type { Rule } from '../rule.ts';

export type NumberFunction = (m: Machine, rule: Rule, ...operands: Decimal[]) => Routine<Decimal>;

/** Everything that is built from the four operations, by the name of its token. */
export const FUNCTIONS: Partial<Record<string, NumberFunction>> = {};
