import { Fault } from '../common/fault.ts';
import { checkCapacity } from '../digits/prefixed.ts';
import { negate, type Decimal } from '../numbers/decimal.ts';
import { FUNCTIONS } from '../numbers/functions/index.ts';
import { modeOf } from '../numbers/modes/index.ts';
import { loadWhole } from '../numbers/modes/integer.ts';
import { operate } from '../numbers/operate.ts';
import { ruleOf, type Operator } from '../numbers/rule.ts';
import { isWholeLiteral, type Literal } from '../numbers/text.ts';
import type { Machine } from '../routines/machine.ts';
import { call, type Routine } from '../routines/routine.ts';
import type { OperatorToken } from './operators.ts';

const OPERATORS: string[] = [
  'add',
  'subtract',
  'multiply',
  'divide',
  'div',
  'mod',
  'compare',
] satisfies Operator[];

/** A typed number, as the mode takes it. A whole number that counts something is taken as it stands. */
export function* valueOfNumber(m: Machine, literal: Literal, counts: boolean): Routine<Decimal> {
  if (counts && isWholeLiteral(literal)) return loadWhole(m, literal);
  const rule = ruleOf(m.options);
  return yield* modeOf(rule).admit(m, rule, literal);
}

/** Does one operator or function. `inexact` says whether it rounded, whatever its operands had been through. */
export function* apply(
  m: Machine,
  token: OperatorToken,
  given: Decimal[],
): Routine<{ result: Decimal; inexact: boolean }> {
  const operands = given.map((operand) => ({ ...operand, rounded: false }));
  const result = yield* perform(m, token, operands);
  modeOf(ruleOf(m.options)).check(m, result);
  checkCapacity(result.digits.length, m.capacity);
  const inexact = Boolean(result.rounded);
  return { result: { ...result, rounded: inexact || given.some((operand) => operand.rounded) }, inexact };
}

function* perform(m: Machine, token: OperatorToken, operands: Decimal[]): Routine<Decimal> {
  const rule = ruleOf(m.options);
  const [a, b] = operands;
  if (token.name === 'negate') return negate(a);
  if (OPERATORS.includes(token.name)) {
    const operator = token.name as Operator;
    modeOf(rule).judge(m, rule, operator, a, b);
    return yield* operate(m, rule, operator, a, b);
  }
  const name = token.name === 'radical' ? 'sqrt' : token.name;
  const run = FUNCTIONS[name];
  if (!run) throw new Fault('syntax', 'read.unknownName', { text: token.text, names: 'compare' });
  return yield* call('apply', run(m, rule, ...operands), { title: { name, operands } });
}
