import type { Message } from '../common/message.ts';
import type { Figure } from '../digits/figure.ts';
import type { Decimal } from '../numbers/decimal.ts';
import { modeOf } from '../numbers/modes/index.ts';
import { ruleOf } from '../numbers/rule.ts';
import type { Machine } from '../routines/machine.ts';
import { call, finish, type Routine, type Step } from '../routines/routine.ts';
import { chipsOf, evaluationObserver, glimpse, type Chip, type Glimpse } from './glimpse.ts';
import { isOperator } from './operators.ts';
import { evaluatePostfix } from './postfix.ts';
import { shuntingYard } from './shunting-yard.ts';
import type { Reading, Token } from './token.ts';
import { showLone } from './typed-number.ts';

export interface Outcome {
  value: string;
  exact: boolean;
  notes: Message[];
}

/** `value` is the printed result, with the middle of a long one left out. */
export type ResultStep = Step<'result', { result: Figure; value: string; question: Glimpse<Chip> }>;

const LONGEST_VALUE = 60;

/** Whether there is an order of operations to find, so that the expression's own steps are worth showing. */
export function hasOrder(tokens: Token[]): boolean {
  return tokens.filter((token) => isOperator(token) && token.type !== 'constant').length > 1;
}

/** The whole of a calculation, from tokens to its printed value. */
export function* calculate(m: Machine, { tokens, notes }: Reading): Routine<Outcome, ResultStep> {
  const result = yield* workOut(m, tokens);
  const rule = ruleOf(m.options);
  const value = modeOf(rule).print(m, rule, result);
  if (m.watched) {
    const brief = value.length > LONGEST_VALUE ? `${value.slice(0, 24)}…${value.slice(-24)}` : value;
    yield { kind: 'result', result, value: brief, question: glimpse(tokens, chipsOf(tokens), 0) };
  }
  return { value, exact: !result.rounded, notes: [...notes, ...m.journal.notes] };
}

function* workOut(m: Machine, tokens: Token[]): Routine<Decimal> {
  const [first] = tokens;
  if (m.watched && tokens.length === 1 && first.type === 'number') {
    m.journal.place = first;
    return yield* showLone(m, first);
  }
  const shown = m.watched && hasOrder(tokens);
  const queue = shown
    ? yield* call('shunting-yard', shuntingYard(m, tokens))
    : finish(shuntingYard(m.unwatched, tokens));
  const see = shown ? evaluationObserver(tokens, queue) : undefined;
  return yield* call('postfix', evaluatePostfix(m, queue, see));
}
