import type { Figure } from '../digits/figure.ts';
import type { Machine } from '../routines/machine.ts';
import { call, finish, type Routine, type Step } from '../routines/routine.ts';
import type { Decimal } from './decimal.ts';
import { modeOf } from './modes/index.ts';
import type { Operator, Rule } from './rule.ts';

/** `open` does the operation again, digit by digit. `inexact` says whether this very operation rounded. */
export type OperationStep = Step<
  'operation',
  { operator: Operator; a: Figure; b: Figure; result: Figure; inexact: boolean; open: () => Routine<Decimal> }
>;

/** One + − × ÷ under a rule. Every expression and function does its arithmetic through here. */
export function* operate(
  m: Machine,
  rule: Rule,
  operator: Operator,
  x: Decimal,
  y: Decimal,
): Routine<Decimal> {
  const a = { ...x, rounded: false };
  const b = { ...y, rounded: false };
  const title = { name: operator, operands: [a, b] };
  const work = (on: Machine): Routine<Decimal> => modeOf(rule).operate(on, rule, operator, a, b);
  const folded = m.watched && m.options.detail === 'operations';
  const result = yield* call('operate', folded ? asOneStep(m, operator, a, b, work) : work(m), { title });
  return x.rounded || y.rounded ? { ...result, rounded: true } : result;
}

function* asOneStep(
  m: Machine,
  operator: Operator,
  a: Decimal,
  b: Decimal,
  work: (on: Machine) => Routine<Decimal>,
): Routine<Decimal, OperationStep> {
  const open = (): Routine<Decimal> =>
    call('operate', work(m.with({}, { detail: 'digits' })), { title: { name: operator, operands: [a, b] } });
  const result = finish(work(m.unwatched));
  yield { kind: 'operation', operator, a, b, result, inexact: Boolean(result.rounded), open };
  return result;
}
