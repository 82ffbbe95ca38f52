import type { Figure } from '../../digits/figure.ts';
import type { Machine } from '../../routines/machine.ts';
import { finish, type Routine, type Step } from '../../routines/routine.ts';
import type { Decimal } from '../decimal.ts';
import type { Operator, Rule } from '../rule.ts';
import { modeOf } from './index.ts';

/** What the caller's code calls the two operands, if anything, and its counters. */
export interface Scope {
  operands: [string, string];
  variables: [name: string, value: number][];
}

/** `open` does the operation again, digit by digit. `inexact` says whether this very operation rounded. */
export type OperationStep = Step<
  'operation',
  {
    operator: Operator;
    a: Figure;
    b: Figure;
    result: Figure;
    inexact: boolean;
    open: () => Routine<Decimal>;
    scope?: Scope;
  }
>;

/** One + − × ÷ as a single step. The mode decides how it is worked out, and whether it is rounded. */
export function* operateAtOnce(
  m: Machine,
  rule: Rule,
  operator: Operator,
  a: Decimal,
  b: Decimal,
  open: () => Routine<Decimal>,
  scope?: Scope,
): Routine<Decimal, OperationStep> {
  const result = finish(modeOf(rule).operate(m.unwatched, rule, operator, a, b));
  yield { kind: 'operation', operator, a, b, result, inexact: Boolean(result.rounded), open, scope };
  return result;
}
