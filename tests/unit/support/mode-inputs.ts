import Oracle from 'decimal.js';
import fc from 'fast-check';
import { CHOICES, type Choice, type Options } from '../../../src/lib/common/options.ts';
import { evaluate } from '../../../src/lib/index.ts';
import { attempt } from './check-run.ts';
import { SIGNS } from './decimal-oracle.ts';

export const ROUNDINGS = {
  'half-up': Oracle.ROUND_HALF_UP,
  'half-even': Oracle.ROUND_HALF_EVEN,
  'half-down': Oracle.ROUND_HALF_DOWN,
  up: Oracle.ROUND_UP,
  down: Oracle.ROUND_DOWN,
  ceiling: Oracle.ROUND_CEIL,
  floor: Oracle.ROUND_FLOOR,
};

export const rounding = fc.constantFrom(...CHOICES.rounding);

export const storage = fc.record({
  base: fc.constantFrom(undefined, 10, 100, 1000, 1e9),
  layout: fc.constantFrom(...CHOICES.layout),
});

export const question = (a: string, sign: string, b: string) =>
  sign === 'compare' ? `compare(${a}; ${b})` : `(${a}) ${sign} (${b})`;

export const float = (precision: number, rounding?: Choice<'rounding'>): Options => ({
  mode: 'float',
  precision,
  rounding,
});

export const codeOf = (q: string, options: Options) => attempt(() => evaluate(q, options)).error?.code;

export const operator = fc.constantFrom(...SIGNS);
