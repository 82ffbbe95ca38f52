import type { Digits, Numeral } from '../../../digits/digits.ts';
import { isZero } from '../../cells.ts';
import type { Machine } from '../../machine.ts';
import type { Routine, Step } from '../../routine.ts';
import { Dividend, type Division } from '../dividend.ts';
import { endDivision, type EndingStep } from './ending.ts';

/** How every method that finds one digit at a time begins and ends. */
export type DivisionStep<Fields = unknown> =
  Step<'start', { a: Numeral; b: Numeral; quotient: Numeral }> | EndingStep<Fields>;

/** The steps of every method that brings digits down. `i` is the place of the dividend's digit. */
export type BringDownStep =
  DivisionStep | Step<'take', { i: number; rest: Numeral }> | Step<'bring-down', { i: number; x: number }>;

/** Puts one digit in the quotient, and returns what is left of `rest`. */
type DigitFinder<Own extends Step> = (
  m: Machine,
  source: Dividend,
  rest: Digits,
  b: Digits,
) => Routine<Digits, Own>;

/** Find a digit of the quotient, bring down the next digit of a, and go round again. */
export function* digitByDigit<Own extends Step>(
  m: Machine,
  a: Digits,
  b: Digits,
  zeros: number,
  findDigit: DigitFinder<Own>,
): Routine<Division, BringDownStep | Own> {
  const source = new Dividend(m, a, zeros);
  if (m.watched) yield { kind: 'start', a, b, quotient: source.quotient };
  let rest = source.take(b);
  if (m.watched) yield { kind: 'take', i: source.place, rest };
  for (;;) {
    rest = yield* findDigit(m, source, rest, b);
    if (source.repeats(rest) || !source.hasMore(isZero(rest))) break;
    const x = source.bringDown(rest);
    if (m.watched) yield { kind: 'bring-down', i: source.place, x };
  }
  return yield* endDivision(m, source, rest, {});
}
