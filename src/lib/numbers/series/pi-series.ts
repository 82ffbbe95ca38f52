import type { Figure } from '../../digits/figure.ts';
import { isZero } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import { finish, type Routine, type Step } from '../../routines/routine.ts';
import type { Decimal } from '../decimal.ts';
import { sizeOf } from '../functions/estimates.ts';
import { termRow, type TermRow } from './terms.ts';
import { inDigits, toPlaces, type Arithmetic } from '../functions/arithmetic.ts';

export type PiSeriesStep =
  | Step<'plan'>
  | Step<'start', { c: number; q: number; sum: Figure }>
  | Step<'next-term', { c: number; q: number; k: number; term: Figure }>
  | Step<'term', TermRow & { c: number; q: number }>
  | Step<'combine', { a: Figure; b: Figure; term: null; sum: null }>;

/**
 * π to `digits` digits, by Machin's formula: π = 16 arctan(1/5) − 4 arctan(1/239).
 *
 * arctan(1/q) is 1/q − 1/(3q³) + 1/(5q⁵) − …, which needs only divisions by small numbers. The terms take
 * turns to overshoot and undershoot, so the sum is never out by more than the next one.
 */
export function* piSeries(m: Machine, digits: number): Routine<Decimal, PiSeriesStep> {
  const work = toPlaces(m, digits - 1 + Math.ceil(Math.log10(2 * digits + 30)));
  if (m.watched) yield { kind: 'plan' };
  const a = yield* arctangent(work, 16, 5);
  const b = yield* arctangent(work, 4, 239);
  work.scope = () => ({ a, b });
  if (m.watched) yield { kind: 'combine', line: 'return', a, b, term: null, sum: null };
  return yield* work.subtract(a, b);
}

/** c × arctan(1/q). */
function* arctangent(work: Arithmetic, c: number, q: number): Routine<Decimal, PiSeriesStep> {
  const { m } = work;
  const places = work.rule.precision;
  let power = finish(toPlaces(m.scratch, places).divide(c, q));
  let [term, sum] = [power, power];
  for (let k = 3; !isZero(term.digits); k += 2) {
    m.progress(-sizeOf(m, term), places);
    work.scope = () => ({ k, c, q, power, term, sum });
    if (m.watched && k === 3) yield { kind: 'start', line: 'term', c, q, sum };
    power = yield* work.divide(power, q * q);
    term = yield* work.divide(power, k);
    if (inDigits(m)) yield { kind: 'next-term', line: 'term', c, q, k, term };
    sum = yield* k % 4 === 3 ? work.subtract(sum, term) : work.add(sum, term);
    if (m.watched) yield { kind: 'term', c, q, ...termRow(m, k, term, sum, 1 / (q * q), places) };
  }
  return sum;
}
