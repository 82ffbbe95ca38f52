import Reference from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { basesFor, CHOICES, type Options } from '../../src/lib/common/options.ts';
import { evaluate } from '../../src/lib/index.ts';
import { stepThrough } from './support/check-run.ts';

const SEEDED = { seed: 2718, numRuns: 50 };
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
