import { Fault } from '../../common/fault.ts';
import type { Machine } from '../../routines/machine.ts';
import { call, just } from '../../routines/routine.ts';
import type { Decimal } from '../decimal.ts';
import { divideWhole } from '../decimals/divide-whole.ts';
import { exactly } from '../exact.ts';
import { checkDigitCount, checkWrittenSize, checkResultWillFit } from '../size.ts';
import { isWholeLiteral, type Literal } from '../literal.ts';
import { load, printDecimal } from '../text.ts';
import { toPlaces } from './decimal.ts';
import type { Mode } from './mode.ts';

/** Whole numbers only, in any base. A quotient is cut toward zero. */
export const integerMode: Mode = {
  admit: (m, _rule, literal) => just(loadWhole(m, literal)),
  checkCost: (m, _rule, operator, a, b) => checkResultWillFit(m, operator, a, b),
  operate: (m, _rule, operator, a, b) =>
    operator === 'divide' ? call('divide-whole', divideWhole(m, a, b, 'div')) : exactly(m, operator, a, b),
  normalise: (m, rule, x, sticky) => toPlaces(m, { ...rule, precision: 0, rounding: 'down' }, x, sticky),
  check: checkWrittenSize,
  print: (m, _rule, x) => printDecimal(m, x),
};

/** Takes any spelling of a whole number, such as 2.50e1. */
export function loadWhole(m: Machine, literal: Literal): Decimal {
  const { digits, exponent } = literal;
  if (!isWholeLiteral(literal)) throw new Fault('domain', 'error.not-whole');
  if (digits === '0' || exponent === 0) return load(m, { ...literal, exponent: 0 });
  checkDigitCount(digits.length + exponent);
  const written = exponent < 0 ? digits.slice(0, exponent) : digits + '0'.repeat(exponent);
  return load(m, { ...literal, digits: written, exponent: 0 });
}
