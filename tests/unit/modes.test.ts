import Oracle from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CHOICES, type Choice, type Options } from '../../src/lib/common/options.ts';
import { evaluate } from '../../src/lib/index.ts';
import { euclid } from '../../src/lib/numbers/gcd/euclid.ts';
import { modeOf } from '../../src/lib/numbers/modes/index.ts';
import { normalise } from '../../src/lib/numbers/normalise.ts';
import { load, printWhole } from '../../src/lib/numbers/text.ts';
import { Journal, Machine } from '../../src/lib/routines/machine.ts';
import { finish } from '../../src/lib/routines/routine.ts';
import { attempt, checkRun, stepThrough } from './support/check-run.ts';
import { decimalText, forAll, positive, whole } from './support/inputs.ts';
import * as R from './support/ratio.ts';

const ROUNDINGS = {
  'half-up': Oracle.ROUND_HALF_UP,
  'half-even': Oracle.ROUND_HALF_EVEN,
  'half-down': Oracle.ROUND_HALF_DOWN,
  up: Oracle.ROUND_UP,
  down: Oracle.ROUND_DOWN,
  ceiling: Oracle.ROUND_CEIL,
  floor: Oracle.ROUND_FLOOR,
};
/** Holds every sum, product and remainder here exactly, and a quotient far past any tie. */
const Wide = Oracle.clone({ precision: 400, rounding: Oracle.ROUND_DOWN });
const OPERATIONS: Record<string, (a: Oracle, b: Oracle) => Oracle> = {
  '+': (a, b) => a.plus(b),
  '-': (a, b) => a.minus(b),
  '*': (a, b) => a.times(b),
  '/': (a, b) => a.div(b),
  div: (a, b) => a.divToInt(b),
  mod: (a, b) => a.mod(b),
  compare: (a, b) => new Wide(a.cmp(b)),
};

const operator = fc.constantFrom(...Object.keys(OPERATIONS));
const rounding = fc.constantFrom(...CHOICES.rounding);
const storage = fc.record({
  base: fc.constantFrom(undefined, 10, 100, 1000, 1e9),
  layout: fc.constantFrom(...CHOICES.layout),
});
const exponent = fc.oneof(
  fc.integer({ min: -2, max: 2 }),
  fc.integer({ min: -12, max: 12 }),
  fc.integer({ min: -60, max: 60 }),
);
const scientific = fc.tuple(decimalText(9), exponent).map(([x, e]) => `${x}e${e}`);
const question = (a: string, sign: string, b: string) =>
  sign === 'compare' ? `compare(${a}; ${b})` : `(${a}) ${sign} (${b})`;
const divides = (sign: string) => ['/', 'div', 'mod'].includes(sign);
const float = (precision: number, rounding?: Choice<'rounding'>): Options => ({
  mode: 'float',
  precision,
  rounding,
});
const codeOf = (q: string, options: Options) => attempt(() => evaluate(q, options)).error?.code;
const machine = (options: Options) =>
  new Machine({ options, journal: new Journal(), watched: false, teaching: false });

describe.each(['fixed', 'float'] as const)('%s', (mode) => {
  const precision = fc.integer({ min: mode === 'float' ? 1 : 0, max: 9 });

  test('rounds each typed number and each result once, as decimal.js does', () => {
    const inputs = fc.tuple(scientific, operator, scientific, precision, rounding, storage);
    forAll(inputs, 2000, ([x, sign, y, precision, rounding, storage]) => {
      let exact = true;
      const keep = (value: Oracle) => {
        const kept = value[mode === 'float' ? 'toSD' : 'toDP'](precision, ROUNDINGS[rounding]);
        exact &&= kept.eq(value);
        return kept.isZero() ? new Wide(0) : kept;
      };
      const [q, options] = [question(x, sign, y), { mode, precision, rounding, ...storage }];
      const [a, b] = [keep(new Wide(x)), keep(new Wide(y))];
      if (divides(sign) && b.isZero()) return expect(codeOf(q, options)).toBe('division-by-zero');
      const result = keep(OPERATIONS[sign](a, b));
      const value = mode === 'float' ? result.toExponential(precision - 1) : result.toFixed(precision);
      expect(evaluate(q, options)).toMatchObject({ value, exact });
    });
  });

  test('keeps every promise of a run', () => {
    const short = fc.tuple(decimalText(4, 3), fc.integer({ min: -4, max: 4 })).map(([x, e]) => `${x}e${e}`);
    forAll(
      fc.tuple(short, operator, short, precision, rounding, storage),
      15,
      ([x, sign, y, p, rounding, storage]) =>
        checkRun(question(x, sign, y), { mode, precision: Math.min(p, 4), rounding, ...storage }),
    );
  });
});

describe('fixed', () => {
  test.each([
    ['25.678', 'pad', '25.67800'],
    ['3.14159', 'leave', '3.14159'],
    ['27.67899678', 'too-long', '27.67900'],
  ])('%s shows its case, %s', (q, kind, value) => {
    const run = checkRun(q, { mode: 'fixed', precision: 5 });
    const own = run.steps.filter((step) => step.routine === 'normalise-fixed').map((step) => step.kind);
    expect([...own, run.result?.value]).toEqual(['count', kind, value]);
  });

  test('counts its padding against the limit on digits, and rounds a tiny number without writing it out', () => {
    expect(codeOf('1e950000', { mode: 'fixed', precision: 100000 })).toBe('limit');
    expect(codeOf('1e999999999', { mode: 'fixed' })).toBe('limit');
    expect(evaluate('-1e-999999999', { mode: 'fixed', precision: 2, rounding: 'floor' }).value).toBe('-0.01');
    expect(evaluate('-1e-999999999', { mode: 'fixed', precision: 2 }).value).toBe('0.00');
  });
});

describe('float', () => {
  test('agrees with decimal.js at the far ends of the exponents', () => {
    const far = fc.tuple(
      decimalText(6),
      fc.constantFrom(-499999990, -6176, -1, 0, 384, 499999990),
      fc.nat(3),
    );
    const number = far.map(([x, e, nudge]) => `${x}e${e + nudge - 1}`);
    const method = fc.constantFrom(
      ...([
        ['+', 'add'],
        ['-', 'sub'],
        ['*', 'mul'],
        ['/', 'div'],
      ] as const),
    );
    forAll(
      fc.tuple(number, method, number, rounding, storage),
      1000,
      ([x, [sign, name], y, rounding, storage]) => {
        const result = Oracle.clone({ precision: 7, rounding: ROUNDINGS[rounding] })[name](x, y);
        fc.pre(result.isFinite());
        const { value } = evaluate(question(x, sign, y), { ...float(7, rounding), ...storage });
        expect(value).toBe((result.isZero() ? result.abs() : result).toExponential(6));
      },
    );
  });

  test('adds rightly at every gap around the end of the register', () => {
    for (const [precision, tops] of [
      [1, ['1', '9']],
      [2, ['1', '99']],
      [3, ['1', '101']],
    ] as const) {
      for (const rounding of CHOICES.rounding) {
        const Narrow = Oracle.clone({ precision, rounding: ROUNDINGS[rounding] });
        for (let gap = -1; gap <= 10; gap++) {
          for (const digits of ['4', '5', '6', '49', '51', '499', '501'].filter(
            (d) => d.length <= precision,
          )) {
            for (const [a, b] of tops.flatMap((a) =>
              ['', '-'].map((sign) => [a, `${sign}0.${digits}e${2 - gap}`]),
            )) {
              const value = Narrow.add(a, b).toExponential(precision - 1);
              expect(evaluate(`${a} + (${b})`, float(precision, rounding)).value, `${a} + ${b}`).toBe(value);
            }
          }
        }
      }
    }
  });

  test.each([
    ['1e999999999 + 1e-999999999', float(3, 'up'), '1.01e+999999999'],
    ['1e-999999999 - 1e999999999', float(3, 'down'), '-9.99e+999999998'],
    ['compare(-1e999999999; -1e-999999999)', float(2), '-1.0e+0'],
    ['1e999999999 div 3', float(3), '3.33e+999999998'],
    ['1e-999999999 div 1e999999999', float(1), '0e+0'],
    ['-1e999999999 mod 7', float(2), '-6.0e+0'],
    ['3e-999999999 mod 1e999999999', float(1), '3e-999999999'],
    ['0e999999999999 + 1e-999999999', float(1), '1e-999999999'],
    ['9.99e-1000000000', float(2), '1.0e-999999999'],
    ['5e-500000000 * 2e-500000000', float(1), '1e-999999999'],
    ['0 * -1e999999999', float(2, 'floor'), '0.0e+0'],
  ])('%s costs nothing', (q, options, value) => {
    expect(evaluate(q, options).value).toBe(value);
    const run = checkRun(q, options);
    expect(run.steps.length).toBeLessThan(80);
  });

  test.each([
    ['1e1000000000', 'too large'],
    ['9.99e999999999', 'too large'],
    ['9e999999999 + 9e999999999', 'too large'],
    ['1e999999999 * 1e999999999', 'too large'],
    ['1e-1000000000', 'too close to zero'],
    ['1e-999999999 / 2', 'too close to zero'],
    ['1.1e-999999999 - 1e-999999999', 'too close to zero'],
  ])('%s passes the limit on exponents', (q, words) => {
    const { error } = attempt(() => evaluate(q, float(2)));
    expect([error?.code, error?.message]).toEqual(['limit', expect.stringContaining(words)]);
  });

  test.each([
    ['0.23454 - 2e-12', 'start exponents far'],
    ['0.1 - 0.00000050001', 'start exponents slide sticky'],
    ['12.345 - 12.339', 'start exponents cancel'],
    ['5 + 0', 'zero'],
  ])('%s takes the steps %s', (q, kinds) => {
    const own = checkRun(q, float(5)).steps.filter((step) => step.routine === 'add-floats');
    expect(own.map((step) => step.kind).join(' ')).toBe(kinds);
  });

  test.each([
    ['-123456789012345.678 + 1e-9', { ...float(30), base: 1000 }],
    ['9.9996 * 0 - 1234.5 mod 7', float(4)],
    ['1 / 3 + 2 / 7', { ...float(3), detail: 'operations' as const }],
  ])('%s is drawn at every step', (q, options) => {
    expect(checkRun(q, options).result).toEqual(evaluate(q, options));
  });

  test('is spoken of as 0.d × 10^b', () => {
    const { steps } = stepThrough('1.5e40 / 2 - 0', float(3));
    expect(steps.at(-1)?.text).toContain('= 0.750 × 10⁴⁰');
    expect(steps.some((step) => step.text.includes('(0.15 × 10⁴¹) ÷ 2 = 0.75 × 10⁴⁰'))).toBe(true);
  });
});

describe('rational', () => {
  const EXACT = { '+': R.plus, '-': R.minus, '*': R.times, '/': R.over, div: R.div, mod: R.mod };
  const fraction = (most: number) => fc.tuple(decimalText(most, 2), fc.oneof(positive(2), positive(most)));

  test('agrees with BigInt, in lowest terms', () => {
    forAll(fc.tuple(fraction(14), operator, fraction(14), storage), 800, ([x, sign, y, storage]) => {
      const [a, b] = [x, y].map(([top, bottom]) => R.over(R.parse(top), R.ratio(bottom)));
      const [q, options] = [
        question(x.join('/'), sign, y.join('/')),
        { mode: 'rational', ...storage } as const,
      ];
      if (divides(sign) && b.n === 0n) return expect(codeOf(q, options)).toBe('division-by-zero');
      const { n, d } = EXACT[sign as '+']?.(a, b) ?? R.ratio(BigInt(R.order(a, b)));
      const g = R.gcd(n, d);
      expect(evaluate(q, options)).toMatchObject({
        value: d === g ? `${n / g}` : `${n / g}/${d / g}`,
        exact: true,
      });
    });
  });

  test('keeps every promise of a run', () => {
    forAll(fc.tuple(fraction(2), operator, fraction(2), storage), 8, ([x, sign, y, storage]) =>
      checkRun(question(x.join('/'), sign, y.join('/')), { mode: 'rational', detail: 'digits', ...storage }),
    );
  });

  test('refuses what is too long to write or to reduce, and bounds the denominator by the capacity', () => {
    const options = { mode: 'rational' } as const;
    expect(codeOf('1e-1000000', options)).toBe('limit');
    expect(codeOf('1e-600000 * 1e-600000', options)).toBe('limit');
    expect(codeOf('1e600000 + 1e-600000', options)).toBe('limit');
    expect(codeOf('(1e900000 + 7) / (3e899999 + 1)', options)).toBe('limit');
    expect(codeOf('1/99 * (1/99)', { ...options, layout: 'prefixed', capacity: 3 })).toBe('overflow');
  });
});

test('Euclid finds the same divisor when it leaps over divisions', () => {
  const long = fc.oneof(whole(150), fc.bigInt(0n, 10n ** 300n));
  forAll(
    fc.tuple(long, long, positive(40), fc.constantFrom(2, 10, 65536, 1e7, 1e9)),
    300,
    ([x, y, shared, base]) => {
      const m = machine({ base });
      const [a, b] = [x, y].map(
        (n) => load(m, { negative: false, digits: `${n * shared}`, exponent: 0, radix: 10 }).digits,
      );
      expect(printWhole(m, finish(euclid(m, a, b)))).toBe(`${R.gcd(x, y) * shared}`);
    },
  );
});

test.each([
  ['decimal', false, '12.5'],
  ['decimal', true, '12.51'],
  ['fixed', false, '12.50'],
  ['float', false, '1.3e+1'],
  ['integer', false, '12'],
  ['rational', false, '25/2'],
] as const)('12.500 normalised in %s, sticky %s, is %s', (mode, sticky, value) => {
  for (const base of [10, 1000]) {
    const [m, rule] = [machine({ base }), { mode, precision: 2, rounding: 'up' } as const];
    const x = load(m, { negative: false, digits: '12500', exponent: -3, radix: 10 });
    const kept = finish(normalise(m, rule, x, sticky));
    expect(modeOf(rule).print(m, rule, kept)).toBe(value);
    expect(Boolean(kept.rounded)).toBe(sticky || mode === 'float' || mode === 'integer');
    expect(printWhole(m, x.digits)).toBe('12500');
  }
});
