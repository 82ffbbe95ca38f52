import { expect, test } from 'vitest';
import type { Options } from '../../src/lib/common/options.ts';
import { evaluate } from '../../src/lib/index.ts';
import { attempt, stepThrough } from './support/check-run.ts';

const float = (precision: number, rounding?: Options['rounding']): Options => ({
  mode: 'float',
  precision,
  rounding,
});

test.each<[string, Options, string, boolean]>([
  ['32^0.2', { rounding: 'up' }, '2', true],
  ['0.0625^-0.75', { rounding: 'down' }, '8', true],
  ['root(1e-30; 5)', { rounding: 'up' }, '0.000001', true],
  ['root(2^3000; 1000)', { rounding: 'down' }, '8', true],
  ['root(1e-999999000; 1000)', float(2, 'up'), '1.0e-999999', true],
  ['5^-30', { precision: 30 }, '0.000000000000000000001073741824', true],
  ['2.5^2', float(2, 'half-even'), '6.2e+0', false],
  ['2.25^1.5', float(3, 'half-down'), '3.37e+0', false],
  ['1.553e-14^1', {}, '0.00000000000001553', true],
  ['falling(0.000000000001)', {}, '0.000000000001', true],
  ['exp(1e-500)', { rounding: 'up' }, '1.0000000001', false],
  ['exp(-1e-500)', { rounding: 'down' }, '0.9999999999', false],
  ['exp(-1e100)', { rounding: 'up' }, '0.0000000001', false],
  ['ln(1 + 1e-500)', { rounding: 'up' }, '0.0000000001', false],
  ['ln(1 - 1e-500)', { rounding: 'ceiling' }, '0', false],
  ['ln(1 + 1e-500)', { rounding: 'down', precision: 500 }, '0', false],
  ['(4 + 1e-40)^0.5', { rounding: 'up' }, '2.0000000001', false],
  ['sqrt(4 - 1e-9000)', { rounding: 'down' }, '1.9999999999', false],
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
  ['root(2; 1000000)', {}, '1.0000006931', false],
  ['root(-2; 10^100 + 1)', { rounding: 'floor' }, '-1.0000000001', false],
  ['root(10^50; 10^9)', { mode: 'integer' }, '1', false],
  ['sqrt(1e-999999)', float(10), '3.162277660e-500000', false],
  ['sqrt(1e-999)', { rounding: 'up' }, '0.0000000001', false],
  ['ln(1e999999999)', float(10), '2.302585091e+9', false],
  ['30000!', float(10), '2.759537246e+121287', false],
  ['(-2/3)^-3', { mode: 'rational' }, '-27/8', true],
  ['(1/2)^-3', { mode: 'rational' }, '8', true],
  ['falling(7/2)', { mode: 'rational' }, '105/16', true],
  ['round(2/3; 2)', { mode: 'rational' }, '67/100', false],
  ['round(5; -1e30)', {}, '0', false],
  ['gcd(1.2e30; 18)', float(2), '6.0e+0', true],
  ['3^-4', { power: 'repeated' }, '0.012345679', false],
])('%s with %j is %s', (q, options, value, exact) => {
  expect(evaluate(q, options)).toMatchObject({ value, exact });
  if (q !== '30000!') expect(stepThrough(q, options).result).toMatchObject({ value, exact });
});

test.each<[string, Options, string, RegExp]>([
  ['sqrt(-1)', {}, 'domain', /even root/],
  ['root(8; 1.5)', {}, 'domain', /degree/],
  ['2.5!', {}, 'domain', /falling/],
  ['(-3)!', {}, 'domain', /negative/],
  ['(-8)^0.5', {}, 'domain', /root\(/],
  ['ln(0)', {}, 'domain', /logarithm/],
  ['falling(0)', {}, 'domain', /above zero/],
  ['gcd(1.5; 3)', {}, 'domain', /whole/],
  ['round(1; 0.5)', {}, 'domain', /places/],
  ['2^-1', { mode: 'integer' }, 'domain', /negative exponent/],
  ['pi', { mode: 'integer' }, 'domain', /integer mode/],
  ['ln(1)', { mode: 'rational' }, 'domain', /fraction/],
  ['sqrt(4)', { mode: 'rational' }, 'domain', /rational mode/],
  ['4^(1/2)', { mode: 'rational' }, 'domain', /rational mode/],
  ['0^-0.5', {}, 'division-by-zero', /zero/],
  ['13!', { layout: 'prefixed', capacity: 9 }, 'overflow', /capacity/],
  ['10^1000000', {}, 'limit', /1,000,000 digits/],
  ['1.00000000000000000000000001^1e400', {}, 'limit', /1,000,000 digits/],
  ['0.5^1e9', {}, 'limit', /1,000,000 digits/],
  ['(1/3)^1e7', { mode: 'rational' }, 'limit', /1,000,000 digits/],
  ['300000!', {}, 'limit', /1,000,000 digits/],
  ['falling(100000.123456789)', {}, 'limit', /1,000,000 digits/],
  ['round(5; -1e30)', { rounding: 'up' }, 'limit', /1,000,000 digits/],
  ['10^1000000000', float(5), 'limit', /999,999,999/],
  ['exp(-1e10)', float(5), 'limit', /999,999,999/],
  ['2000000!', float(5), 'limit', /multiplications/],
  ['1.1^2000000', { ...float(5), power: 'repeated' }, 'limit', /multiplications/],
  ['exp(2000000)', {}, 'limit', /cell operations/],
  ['sqrt(2)', { precision: 100_000, base: 10, root: 'digits' }, 'limit', /cell operations/],
])('%s with %j is refused as %s', (q, options, code, words) => {
  const { error } = attempt(() => evaluate(q, options));
  expect(error?.code).toBe(code);
  expect(error?.message).toMatch(words);
});

test('a named method is used, and gives way with a note where it does not fit', () => {
  const routines = (q: string, options: Options) => stepThrough(q, options).steps.map((step) => step.routine);
  expect(routines('sqrt(2)', {})).toContain('root-digits');
  expect(routines('sqrt(2)', { root: 'newton' })).toContain('root-newton');
  expect(routines('3^5', { power: 'repeated' })).toContain('power-repeated');
  expect(routines('5!', { multiply: 'small' })).toContain('multiply-small');
  expect(evaluate('root(2; 1000000)', { root: 'digits' }).notes).toHaveLength(1);
});
