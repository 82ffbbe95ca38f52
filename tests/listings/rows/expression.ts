import fc from 'fast-check';
import { evaluationObserver } from '../../../src/lib/expression/glimpse.ts';
import { evaluatePostfix } from '../../../src/lib/expression/postfix.ts';
import { shuntingYard } from '../../../src/lib/expression/shunting-yard.ts';
import { finish } from '../../../src/lib/routines/routine.ts';
import { machine, type Row } from '../harness.ts';
import { expression } from '../inputs.ts';

export const rows: Record<string, Row> = {
  'shunting-yard': {
    bases: [10],
    inputs: () =>
      fc.tuple(
        expression(
          (a, b) => `${a} ^ ${b}`,
          (a, b) => `root(${a}; ${b})`,
          (a, b) => `(${a})! * pi - √(${b})`,
        ),
      ),
    engine: shuntingYard,
    cpp: 'out(shuntingYard(tokens<Token>()));',
  },
  postfix: {
    bases: [10],
    inputs: (base) => fc.tuple(expression().map((tokens) => finish(shuntingYard(machine(base), tokens)))),
    *engine(m, queue) {
      return { ...(yield* evaluatePostfix(m, queue, evaluationObserver(queue, queue))), rounded: false };
    },
    cpp: 'auto x = evaluatePostfix(tokens<Token>()); x.rounded = false; out(x);',
  },
};
