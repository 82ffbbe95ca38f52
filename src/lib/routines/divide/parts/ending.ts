import type { Digits } from '../../../digits/digits.ts';
import type { Machine } from '../../machine.ts';
import type { Routine, Step } from '../../routine.ts';
import type { Dividend, Division } from '../dividend.ts';

/** `i` is the place of the dividend's digit that came down last. */
export type EndingStep<Fields = unknown> =
  | Step<'period', { i: number; period: number } & Fields>
  | Step<'repeat' | 'done', { i: number; period: number; copied: number } & Fields>;

/** If a remainder came round again, the places still wanted are copies of the digits since then. */
export function* endDivision<Fields>(
  m: Machine,
  source: Dividend,
  rest: Digits | number,
  fields: Fields,
): Routine<Division, EndingStep<Fields>> {
  if (source.period) {
    yield { kind: 'period', i: source.place, period: source.period, ...fields };
    source.copyPeriod();
    if (source.copied)
      yield { kind: 'repeat', i: source.place, period: source.period, copied: source.copied, ...fields };
  }
  const division = source.result(rest);
  if (m.watched)
    yield { kind: 'done', i: source.place, period: source.period, copied: source.copied, ...fields };
  return division;
}
