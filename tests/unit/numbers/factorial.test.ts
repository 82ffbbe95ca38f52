import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../../../src/lib/index.ts';
import { stepThrough } from '../support/check-run.ts';
import {
  admitted,
  expectRounded,
  integers,
  rounded,
  roundOnce,
  SEEDED,
  wholeValueOf,
  Wide,
} from '../support/function-oracle.ts';
import { folded, testRefusals, testRuns, testValues } from '../support/function-tables.ts';
import { float } from '../support/mode-inputs.ts';
import { routinesIn } from '../support/step-names.ts';

test('a factorial is rounded once, and falling at each product', () => {
  fc.assert(
    fc.property(fc.nat(70), rounded, (n, given) => {
      const options = { ...given, mode: 'float' } as const;
      let truth = new Wide(1);
      for (let i = 2; i <= n; i++) truth = truth.times(i);
      expectRounded(`${n}!`, options, [], truth);
      const x = admitted(`${n}.25`, options);
      let product = x;
      for (let i = 1; x.gt(i); i++) product = roundOnce(product.times(x.minus(i)), options);
      expect(new Wide(evaluate(`falling(${n}.25)`, options).value)).toEqual(product);
    }),
    SEEDED,
  );
});

test('factorials against BigInt, in every base', () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 45n), integers, (n, options) => {
      let product = 1n;
      for (let i = 2n; i <= n + 1n; i++) product *= i;
      expect([wholeValueOf(`${n + 1n}!`, options), wholeValueOf(`falling(${n + 1n})`, options)]).toEqual([
        product,
        product,
      ]);
    }),
    SEEDED,
  );
});

testValues([
  ['falling(0.000000000001)', {}, '0.000000000001', true],
  ['100!', float(10), '9.332621544e+157', false],
  ['falling(7/2)', { mode: 'rational' }, '105/16', true],
]);

test('a factorial too long to step through is rounded once too', () => {
  expect(evaluate('30000!', float(10))).toMatchObject({ value: '2.759537246e+121287', exact: false });
});

testRefusals([
  ['2.5!', {}, 'domain', /falling/],
  ['(-3)!', {}, 'domain', /negative/],
  ['falling(0)', {}, 'domain', /above zero/],
  ['13!', { layout: 'prefixed', capacity: 9 }, 'overflow', /capacity/],
  ['300000!', {}, 'limit', /1,000,000 digits/],
  ['falling(100000.123456789)', {}, 'limit', /1,000,000 digits/],
  ['2000000!', float(5), 'limit', /multiplications/],
]);

testRuns([
  ['5!', {}],
  ['12!', { ...folded, mode: 'integer', base: 16 }],
  ['falling(3.5)', { mode: 'float', precision: 2, detail: 'digits' }],
  ['falling(7/2)', { ...folded, mode: 'rational' }],
  ['13!', { ...folded, layout: 'prefixed', capacity: 9 }],
]);

test('a folded factorial is one step for each product, with one to start and one to end', () => {
  const kinds = stepThrough('20!', folded).steps.map((step) => step.kind);
  expect(kinds).toEqual(['start', ...Array(19).fill('operation'), 'result']);
});

test('the method named for products is used', () => {
  expect(routinesIn('5!', { multiply: 'small' })).toContain('multiply-small');
});
