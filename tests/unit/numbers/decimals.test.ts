import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Options } from '../../../src/lib/common/options.ts';
import { evaluate } from '../../../src/lib/index.ts';
import { attempt, checkRun, stepThrough } from '../support/check-run.ts';
import { expected, gist, settings, SIGNS, typed } from '../support/decimal-oracle.ts';
import { decimalText, forAll, positive, whole } from '../support/inputs.ts';

describe.each(SIGNS)('%s with signs and points', (sign) => {
  it('agrees with BigInt', () => {
    forAll(fc.tuple(decimalText(30, 14), decimalText(16, 14), settings), 250, ([a, b, options]) => {
      expect(gist(attempt(() => evaluate(typed(sign, a, b), options)))).toEqual(
        expected(sign, a, b, options),
      );
    });
  });

  it('shows true working', () => {
    forAll(fc.tuple(decimalText(4, 4), decimalText(3, 4), settings), 20, ([a, b, options]) => {
      expect(gist(checkRun(typed(sign, a, b), options))).toEqual(expected(sign, a, b, options));
    });
  });
});

it.each(['1 / 1e-40', '5 mod 3e-40', '1e-40 * 2 - 1e-40'])('keeps a far number in one piece in %s', (q) => {
  expect(checkRun(q, { detail: 'operations' }).sums).not.toEqual([]);
});

it.each([
  ['0 + -5', 'One of 0 and −5 is zero'],
  ['-1 / 3e20', 'negative: −0.00000000000…'],
])('says of the signs in %s only what is true', (q, words) => {
  expect(stepThrough(q).steps.map((step) => step.text)).toContainEqual(expect.stringContaining(words));
});

it.each<[string, Options]>([
  ['123.5 * 456.5', { multiply: 'small' }],
  ['2.0 div 390', { divide: 'short' }],
  ['500 * 500.25', { multiply: 'small', mode: 'fixed', precision: 2 }],
])('really uses the method named for %s', (q, options) => {
  expect(checkRun(q, options).result?.notes).toEqual([]);
});

describe('exact', () => {
  it.each([
    ['1 / 8', true],
    ['1 / 3', false],
    ['1 / 3 * 0', false],
    ['-(1 / 3)', false],
    ['compare(1 / 3; 1)', false],
    ['7 div 2', true],
    ['1e-11 / 1', false],
    ['1e-11 * 1', true],
  ])('of %s is %s', (q, exact) => expect(checkRun(q).result?.exact).toBe(exact));

  it('is false once the integer mode has cut a quotient', () => {
    expect(checkRun('-7 / 2', { mode: 'integer' }).result).toMatchObject({ value: '-3', exact: false });
    expect(checkRun('-8 / 2', { mode: 'integer' }).result).toMatchObject({ value: '-4', exact: true });
  });
});

describe('a prefixed array with a capacity', () => {
  const room = fc.integer({ min: 1, max: 6 });
  const length = (text: unknown) =>
    String(text)
      .replace('.', '')
      .replace(/^-?0*(?=\d)/, '').length;

  it.each(SIGNS)('overflows in %s exactly when an operand or the result does not fit', (sign) => {
    forAll(fc.tuple(whole(5), positive(4), room), 120, ([a, b, capacity]) => {
      const options: Options = { layout: 'prefixed', capacity, precision: 2 };
      const right = expected(sign, String(a), String(b), options) as { value: string };
      const fits = [a, b, right.value].every((number) => length(number) <= capacity);
      const q = typed(sign, a, b);
      expect(gist(attempt(() => evaluate(q, options)))).toEqual(fits ? right : 'overflow');
      expect(gist(stepThrough(q, options))).toEqual(fits ? right : 'overflow');
    });
  });

  it.each([
    ['999 + 1', 'overflow'],
    ['99.5 + 0.25', 'overflow'],
    ['9.5 + 0.25', '9.75'],
    ['999 / 0.999', 'overflow'],
    ['999 mod 0.007', '0.002'],
    ['compare(100; 0.5)', '1'],
  ])('of 3 takes %s to %s', (q, outcome) => {
    const { result, error } = checkRun(q, { layout: 'prefixed', capacity: 3 });
    expect(result?.value ?? error?.code).toBe(outcome);
  });

  it('counts cells, and bounds no other layout', () => {
    expect(evaluate('999999 + 0', { layout: 'prefixed', capacity: 2, base: 1000 }).value).toBe('999999');
    expect(evaluate('999 + 1', { layout: 'list', capacity: 1 }).value).toBe('1000');
  });
});

describe('in a wide base, a sentence that counts places shows that many', () => {
  it.each([
    ['2.5 * 2.5', '3 + 3 = 6, which gives 6.250000.'],
    ['2.5 + 0.123456', '3 zeros: 2.500000 has'],
    ['compare(2.5; 0.123456)', '2.500000 and 0.123456.'],
    ['2.5 * 2.5', 'The 3 zeros at the end add nothing, so drop them: 6.250.'],
    ['1 / 9.99999', 'Round 0.100000100000… to'],
  ])('%s says “%s”', (q, words) => {
    expect(checkRun(q, { base: 1000 }).steps.map((step) => step.text)).toContainEqual(
      expect.stringContaining(words),
    );
  });
});
