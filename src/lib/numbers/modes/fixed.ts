import type { Machine } from '../../routines/machine.ts';
import { call, type Routine } from '../../routines/routine.ts';
import type { Decimal } from '../decimal.ts';
import { divideDecimals } from '../decimals/divide-decimals.ts';
import { exactly } from '../exact.ts';
import { normaliseFixed } from '../fixed/normalise-fixed.ts';
import type { Rule } from '../rule.ts';
import { checkWrittenSize, checkResultWillFit } from '../size.ts';
import { load, printDecimal } from '../text.ts';
import { unpad } from '../fixed/unpad.ts';
import type { Mode } from './mode.ts';

/** Every number has exactly `precision` places. */
export const fixedMode: Mode = {
  admit: (m, rule, literal) => normalise(m, rule, load(m, literal)),
  checkCost: (m, rule, operator, a, b) => checkResultWillFit(m, operator, a, b, rule.precision),
  *operate(m, rule, operator, a, b) {
    if (!['add', 'subtract', 'compare'].includes(operator)) [a, b] = yield* call('unpad', unpad(m, a, b));
    const result = yield* operator === 'divide'
      ? call('divide-decimals', divideDecimals(m, a, b, rule.precision))
      : exactly(operator === 'multiply' ? m.unbounded : m, operator, a, b);
    return yield* normalise(m, rule, result, result.rounded);
  },
  normalise,
  check: checkWrittenSize,
  print: (m, rule, x) => printDecimal(m, x, rule.precision),
};

function normalise(m: Machine, rule: Rule, x: Decimal, sticky = false): Routine<Decimal> {
  checkWrittenSize(m, x, rule.precision);
  return call('normalise-fixed', normaliseFixed(m, rule, x, sticky));
}
