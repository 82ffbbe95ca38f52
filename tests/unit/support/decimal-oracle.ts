import fc from 'fast-check';
import { CHOICES, type Options } from '../../../src/lib/common/options.ts';
import { attempt } from './check-run.ts';
import * as R from './ratio.ts';

const ORACLES = {
  '+': R.plus,
  '-': R.minus,
  '*': R.times,
  '/': R.over,
  div: R.div,
  mod: R.mod,
  compare: (a: R.Ratio, b: R.Ratio) => R.ratio(BigInt(R.order(a, b))),
};

type Sign = keyof typeof ORACLES;

export const SIGNS = Object.keys(ORACLES) as Sign[];

export const typed = (sign: Sign, a: unknown, b: unknown) =>
  sign === 'compare' ? `compare(${a}; ${b})` : `${a} ${sign} ${b}`;

export const divides = (sign: Sign) => sign === '/' || sign === 'div' || sign === 'mod';

export const settings = fc.record({
  base: fc.constantFrom(undefined, 10, 10, 100, 1000, 1e7, 1e9),
  layout: fc.constantFrom(...CHOICES.layout),
  precision: fc.nat(7),
  rounding: fc.constantFrom(...CHOICES.rounding),
});

export function expected(
  sign: Sign,
  a: string,
  b: string,
  { precision = 10, rounding = 'half-up' }: Options,
) {
  if (divides(sign) && R.parse(b).n === 0n) return 'division-by-zero';
  const truth = ORACLES[sign](R.parse(a), R.parse(b));
  const value = sign === '/' ? R.rounded(truth, precision, rounding) : truth;
  return { value: R.print(value), exact: R.order(value, truth) === 0 };
}

export function gist({ result, error }: ReturnType<typeof attempt>) {
  return result ? { value: result.value, exact: result.exact } : error!.code;
}
