import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  admitted,
  anyWhole,
  expectRounded,
  integers,
  nearOne,
  number,
  rounded,
  SEEDED,
  signed,
  wholeValueOf,
  Wide,
} from '../support/function-oracle.ts';
import { folded, testRefusals, testRuns, testValues } from '../support/function-tables.ts';
import { float } from '../support/mode-inputs.ts';
import { routinesIn } from '../support/step-names.ts';

describe('against decimal.js', () => {
  test('whole powers', () => {
    const exponent = fc.oneof(fc.integer({ min: -40, max: 40 }), fc.integer({ min: -1e6, max: 1e6 }));
    fc.assert(
      fc.property(signed(fc.oneof(number(-3, 3), nearOne)), exponent, rounded, (x, n, options) => {
        fc.pre(options.mode !== 'decimal' || n < 0);
        expectRounded(`(${x})^${n}`, options, [x], admitted(x, options).pow(n));
      }),
      SEEDED,
    );
  });

  test('powers that are not whole, of perfect powers too', () => {
    const perfect = number(-2, 2).map((x) => new Wide(x).toSD(2).pow(4).toString());
    const exponent = fc.oneof(
      signed(number(-30, 2)),
      fc.integer({ min: -20, max: 20 }).map((k) => String(k / 4)),
    );
    fc.assert(
      fc.property(fc.oneof(number(-9, 9), nearOne, perfect), exponent, rounded, (x, y, options) => {
        fc.pre(!new Wide(y).isInt());
        expectRounded(`(${x})^(${y})`, options, [x, y], admitted(x, options).pow(admitted(y, options)));
      }),
      SEEDED,
    );
  });
});

test('powers against BigInt, in every base', () => {
  fc.assert(
    fc.property(anyWhole, fc.bigInt(0n, 45n), integers, (a, n, options) => {
      expect(wholeValueOf(`(${a % 9999n})^${n}`, options)).toBe((a % 9999n) ** n);
    }),
    SEEDED,
  );
});

testValues([
  ['32^0.2', { rounding: 'up' }, '2', true],
  ['0.0625^-0.75', { rounding: 'down' }, '8', true],
  ['5^-30', { precision: 30 }, '0.000000000000000000001073741824', true],
  ['2.5^2', float(2, 'half-even'), '6.2e+0', false],
  ['2.25^1.5', float(3, 'half-down'), '3.37e+0', false],
  ['1.553e-14^1', {}, '0.00000000000001553', true],
  ['(4 + 1e-40)^0.5', { rounding: 'up' }, '2.0000000001', false],
  ['1.0000001^1e9', float(10), '2.688103701e+43', false],
  [
    '(1 + 1e-50)^1e50',
    float(60, 'down'),
    '2.71828182845904523536028747135266249775724709369994598355782e+0',
    false,
  ],
  ['7^1e-900000', float(3, 'up'), '1.01e+0', false],
  ['0.7^1e-900000', float(3, 'down'), '9.99e-1', false],
  ['(-1)^(10^100 + 1)', {}, '-1', true],
  ['(-1)^1e999999999', float(2), '1.0e+0', true],
  ['(-1)^(3^50)', { mode: 'integer', base: 3 }, '-1', true],
  ['0.5^1e9', { mode: 'fixed', precision: 2, rounding: 'up' }, '0.01', false],
  ['(-0.5)^999999999', { mode: 'fixed', precision: 2, rounding: 'floor' }, '-0.01', false],
  ['10^999999999', float(2), '1.0e+999999999', true],
  ['10^-999999999', float(2), '1.0e-999999999', true],
  ['(-2/3)^-3', { mode: 'rational' }, '-27/8', true],
  ['(1/2)^-3', { mode: 'rational' }, '8', true],
  ['3^-4', { power: 'repeated' }, '0.012345679', false],
]);

testRefusals([
  ['(-8)^0.5', {}, 'domain', /root\(/],
  ['2^-1', { mode: 'integer' }, 'domain', /negative exponent/],
  ['4^(1/2)', { mode: 'rational' }, 'domain', /rational mode/],
  ['0^-0.5', {}, 'division-by-zero', /zero/],
  ['10^1000000', {}, 'limit', /1,000,000 digits/],
  ['1.00000000000000000000000001^1e400', {}, 'limit', /1,000,000 digits/],
  ['0.5^1e9', {}, 'limit', /1,000,000 digits/],
  ['(1/3)^1e7', { mode: 'rational' }, 'limit', /1,000,000 digits/],
  ['10^1000000000', float(5), 'limit', /999,999,999/],
  ['1.1^2000000', { ...float(5), power: 'repeated' }, 'limit', /multiplications/],
]);

testRuns([
  ['3^5', {}],
  ['(-1.5)^3', { power: 'repeated' }],
  ['2^-3', { mode: 'fixed', precision: 2, power: 'repeated' }],
  ['2^-3', {}],
  ['1.07^1000', { ...folded, mode: 'float' }],
  ['(2/3)^-2', { mode: 'rational' }],
  ['0.0625^-0.75', folded],
  ['2^0.3', folded],
  ['0^0 + 1^9 + (-1)^3 + 0! + ln(1) + exp(-99) + exp(1e-30)', folded],
]);

test('a named method is used', () => {
  expect(routinesIn('3^5', { power: 'repeated' })).toContain('power-repeated');
});
