import Reference from 'decimal.js';
import fc from 'fast-check';
import { expect } from 'vitest';
import { basesFor, CHOICES, type Options } from '../../../src/lib/common/options.ts';
import { evaluate } from '../../../src/lib/index.ts';
import { stepThrough } from './check-run.ts';

export const SEEDED = { seed: 2718, numRuns: 50 };

export const WAYS = {
  up: 0,
  down: 1,
  ceiling: 2,
  floor: 3,
  'half-up': 4,
  'half-down': 5,
  'half-even': 6,
} as const;

export const Wide = Reference.clone({ precision: 130 });

const storage = {
  layout: fc.constantFrom(...CHOICES.layout),
  root: fc.constantFrom(undefined, ...CHOICES.root),
};

export const rounded = fc.record({
  mode: fc.constantFrom('decimal', 'fixed', 'float'),
  precision: fc.integer({ min: 1, max: 30 }),
  rounding: fc.constantFrom(...CHOICES.rounding),
  base: fc.constantFrom(undefined, ...basesFor('decimal')),
  ...storage,
});

export const integers = fc.record({
  mode: fc.constant('integer'),
  base: fc.constantFrom(...basesFor('integer')),
  power: fc.constantFrom(...CHOICES.power),
  rounding: fc.constantFrom(...CHOICES.rounding),
  ...storage,
});

/** A positive number from about 10^least to 10^most. */
export const number = (least: number, most: number) =>
  fc
    .tuple(fc.oneof(fc.bigInt(1n, 99n), fc.bigInt(1n, 10n ** 18n)), fc.integer({ min: least, max: most }))
    .map(([digits, size]) => `${digits}e${size - String(digits).length}`);

export const signed = (size: fc.Arbitrary<string>) =>
  fc.tuple(fc.constantFrom('', '-'), size).map((parts) => parts.join(''));

export const nearOne = signed(number(-25, -1)).map((gap) => new Wide(gap).plus(1).toFixed());

export function roundOnce(x: Reference, { mode, precision = 10, rounding = 'half-up' }: Options) {
  return mode === 'float' ? x.toSD(precision, WAYS[rounding]) : x.toDP(precision, WAYS[rounding]);
}

export const admitted = (text: string, options: Options) =>
  options.mode === 'decimal' ? new Wide(text) : roundOnce(new Wide(text), options);

/** The reference's last ten digits are dropped, so that an exact result is seen to be exact. */
export function expectRounded(q: string, options: Options, operands: string[], truth: Reference) {
  fc.pre(truth.isFinite() && (options.mode === 'float' || Math.abs(truth.e) < 60));
  const near = truth.toSD(120);
  const wanted = roundOnce(near, options);
  const exact = wanted.eq(near) && operands.every((text) => admitted(text, options).eq(text));
  for (const result of [evaluate(q, options), stepThrough(q, { ...options, detail: 'operations' }).result!]) {
    expect([new Wide(result.value).toString(), result.exact], q).toEqual([wanted.toString(), exact]);
  }
}

export const wholeValueOf = (q: string, options: Options) => {
  const result = evaluate(q, options);
  expect(stepThrough(q, { ...options, detail: 'operations' }).result, q).toEqual(result);
  return BigInt(result.value);
};

export const anyWhole = fc.bigInt(-(10n ** 30n), 10n ** 30n);
