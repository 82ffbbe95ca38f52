import Reference from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { basesFor, CHOICES, type Options } from '../../src/lib/common/options.ts';
import { evaluate } from '../../src/lib/index.ts';
import { attempt, stepThrough } from './support/check-run.ts';

const SEEDED = { seed: Number(process.env.SEED ?? 2718), numRuns: Number(process.env.RUNS ?? 150) };
const WAYS = { up: 0, down: 1, ceiling: 2, floor: 3, 'half-up': 4, 'half-down': 5, 'half-even': 6 } as const;
const Wide = Reference.clone({ precision: 130 });

const storage = {
  layout: fc.constantFrom(...CHOICES.layout),
  root: fc.constantFrom(undefined, ...CHOICES.root),
};
const rounded = fc.record({
  mode: fc.constantFrom('decimal', 'fixed', 'float'),
  precision: fc.integer({ min: 1, max: 30 }),
  rounding: fc.constantFrom(...CHOICES.rounding),
  base: fc.constantFrom(undefined, ...basesFor('decimal')),
  ...storage,
});
const integers = fc.record({
  mode: fc.constant('integer'),
  base: fc.constantFrom(...basesFor('integer')),
  power: fc.constantFrom(...CHOICES.power),
  rounding: fc.constantFrom(...CHOICES.rounding),
  ...storage,
});

/** A positive number from about 10^least to 10^most. */
const number = (least: number, most: number) =>
  fc
    .tuple(fc.oneof(fc.bigInt(1n, 99n), fc.bigInt(1n, 10n ** 18n)), fc.integer({ min: least, max: most }))
    .map(([digits, size]) => `${digits}e${size - String(digits).length}`);
const signed = (size: fc.Arbitrary<string>) =>
  fc.tuple(fc.constantFrom('', '-'), size).map((parts) => parts.join(''));
const nearOne = signed(number(-25, -1)).map((gap) => new Wide(gap).plus(1).toFixed());

function roundOnce(x: Reference, { mode, precision = 10, rounding = 'half-up' }: Options) {
  return mode === 'float' ? x.toSD(precision, WAYS[rounding]) : x.toDP(precision, WAYS[rounding]);
}

const typed = (text: string, options: Options) =>
  options.mode === 'decimal' ? new Wide(text) : roundOnce(new Wide(text), options);

/** The reference's last ten digits are dropped, so that an exact result is seen to be exact. */
function expectRounded(q: string, options: Options, operands: string[], truth: Reference) {
  fc.pre(truth.isFinite() && (options.mode === 'float' || Math.abs(truth.e) < 60));
  const near = truth.toSD(120);
  const wanted = roundOnce(near, options);
  const exact = wanted.eq(near) && operands.every((text) => typed(text, options).eq(text));
  for (const result of [evaluate(q, options), stepThrough(q, { ...options, detail: 'operations' }).result!]) {
    expect([new Wide(result.value).toString(), result.exact], q).toEqual([wanted.toString(), exact]);
  }
}

describe('against decimal.js', () => {
  test('exp', () => {
    fc.assert(
      fc.property(signed(number(-40, 7)), rounded, (x, options) =>
        expectRounded(`exp(${x})`, options, [x], typed(x, options).exp()),
      ),
      SEEDED,
    );
  });

  test('ln', () => {
    fc.assert(
      fc.property(fc.oneof(number(-50, 50), nearOne), rounded, (x, options) =>
        expectRounded(`ln(${x})`, options, [x], typed(x, options).ln()),
      ),
      SEEDED,
    );
  });

  test('e and pi', () => {
    const truths = { e: Wide.exp(1), pi: Wide.acos(-1) };
    fc.assert(
      fc.property(fc.constantFrom('e', 'pi'), rounded, (name, options) =>
        expectRounded(name, options, [], truths[name]),
      ),
      SEEDED,
    );
  });

  test('roots, of perfect powers too', () => {
    const degree = fc.oneof(fc.integer({ min: 1, max: 7 }), fc.constantFrom(2, 12, 45, 1001, 1e6));
    fc.assert(
      fc.property(
        fc.oneof(number(-60, 60), nearOne),
        degree,
        fc.boolean(),
        rounded,
        (given, n, perfect, options) => {
          const x = perfect && n < 7 ? new Wide(given).toSD(4).pow(n).toString() : given;
          const truth = typed(x, options).pow(new Wide(1).div(n));
          expectRounded(`root(${x}; ${n})`, options, [x], truth);
        },
      ),
      SEEDED,
    );
  });

  test('whole powers', () => {
    const exponent = fc.oneof(fc.integer({ min: -40, max: 40 }), fc.integer({ min: -1e6, max: 1e6 }));
    fc.assert(
      fc.property(signed(fc.oneof(number(-3, 3), nearOne)), exponent, rounded, (x, n, options) => {
        fc.pre(options.mode !== 'decimal' || n < 0);
        expectRounded(`(${x})^${n}`, options, [x], typed(x, options).pow(n));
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
        expectRounded(`(${x})^(${y})`, options, [x, y], typed(x, options).pow(typed(y, options)));
      }),
      SEEDED,
    );
  });

  test('a factorial is rounded once, and falling at each product', () => {
    fc.assert(
      fc.property(fc.nat(70), rounded, (n, given) => {
        const options = { ...given, mode: 'float' } as const;
        let truth = new Wide(1);
        for (let i = 2; i <= n; i++) truth = truth.times(i);
        expectRounded(`${n}!`, options, [], truth);
        const x = typed(`${n}.25`, options);
        let product = x;
        for (let i = 1; x.gt(i); i++) product = roundOnce(product.times(x.minus(i)), options);
        expect(new Wide(evaluate(`falling(${n}.25)`, options).value)).toEqual(product);
      }),
      SEEDED,
    );
  });

  test('round, of decimals and of fractions', () => {
    fc.assert(
      fc.property(
        signed(number(-6, 6)),
        fc.integer({ min: -8, max: 14 }),
        rounded,
        (x, places, { rounding, base }) => {
          const wanted = new Wide(x).toNearest(`1e${-places}`, WAYS[rounding]);
          for (const mode of ['decimal', 'rational'] as const) {
            const { value, exact } = evaluate(`round(${x}; ${places})`, { mode, rounding, base });
            const [top, bottom = 1] = value.split('/');
            expect([new Wide(top).div(bottom).toString(), exact]).toEqual([wanted.toString(), wanted.eq(x)]);
          }
        },
      ),
      SEEDED,
    );
  });
});

describe('against BigInt, in every base', () => {
  const valueOf = (q: string, options: Options) => {
    const result = evaluate(q, options);
    expect(stepThrough(q, { ...options, detail: 'operations' }).result, q).toEqual(result);
    return BigInt(result.value);
  };
  const whole = fc.bigInt(-(10n ** 30n), 10n ** 30n);

  test('powers, factorials, gcd and round', () => {
    fc.assert(
      fc.property(whole, whole, fc.bigInt(0n, 45n), integers, (a, b, n, options) => {
        expect(valueOf(`(${a % 9999n})^${n}`, options)).toBe((a % 9999n) ** n);
        let product = 1n;
        for (let i = 2n; i <= n + 1n; i++) product *= i;
        expect([valueOf(`${n + 1n}!`, options), valueOf(`falling(${n + 1n})`, options)]).toEqual([
          product,
          product,
        ]);
        let [x, y] = [a * n, b * n];
        while (y) [x, y] = [y, x % y];
        expect(valueOf(`gcd(${a * n}; ${b * n})`, options)).toBe(x < 0n ? -x : x);
        const nearest = new Wide(String(a)).toNearest(`1e${n}`, WAYS[options.rounding]);
        expect(valueOf(`round(${a}; -${n})`, options)).toBe(BigInt(nearest.toFixed()));
      }),
      SEEDED,
    );
  });

  test('roots at a perfect power and on either side of it', () => {
    const roots = fc.oneof(
      fc.bigInt(2n, 20n),
      fc.bigInt(2n, 10n ** 30n),
      fc.nat(29).map((k) => 10n ** BigInt(k + 1)),
    );
    fc.assert(
      fc.property(
        roots,
        fc.constantFrom(2n, 2n, 3n, 5n, 13n),
        fc.bigInt(-1n, 1n),
        integers,
        (r, n, off, options) => {
          const q = `root(${r ** n + off}; ${n})`;
          expect(valueOf(q, options)).toBe(off < 0n ? r - 1n : r);
          expect(evaluate(q, options).exact).toBe(off === 0n);
        },
      ),
      SEEDED,
    );
  });
});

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
  ['(4 + 1e-300)^0.5', { rounding: 'up' }, '2.0000000001', false],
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
