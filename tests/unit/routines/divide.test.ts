import fc from 'fast-check';
import { describe, expect, it, test } from 'vitest';
import { basesFor, CHOICES } from '../../../src/lib/common/options.ts';
import { evaluate } from '../../../src/lib/index.ts';
import { divide } from '../../../src/lib/routines/arithmetic.ts';
import { DIVIDE, NEWTON_FROM } from '../../../src/lib/routines/divide/methods.ts';
import { divideByNewton } from '../../../src/lib/routines/divide/newton.ts';
import { Machine } from '../../../src/lib/routines/machine.ts';
import { finish, type Routine, type Step } from '../../../src/lib/routines/routine.ts';
import { Driver } from '../../../src/lib/trace/driver.ts';
import { attempt, checkRun, stepThrough } from '../support/check-run.ts';
import { expected, settings } from '../support/decimal-oracle.ts';
import { cells, decimalText, forAll, nonZero, pair, positive } from '../support/inputs.ts';
import { digitsOf, expectDigits, machine, numbers } from '../support/machines.ts';
import { kindsOf } from '../support/step-names.ts';
import { describeMethods } from '../support/whole-methods.ts';

/** A watched division stops at the first remainder that comes up again, and copies the period from there. */
function firstRecurring(a: bigint, b: bigint, base: bigint, places: number) {
  const seen = new Set<bigint>();
  for (let rest = a % b; rest && seen.size <= places; rest = (rest * base) % b) {
    if (seen.has(rest)) return rest;
    seen.add(rest);
  }
}

function expectDivision(m: Machine, a: bigint, b: bigint, most = 0) {
  const label = `${a} ÷ ${b}, ${most} zeros, ${JSON.stringify(m.options)}`;
  const [x, y] = [digitsOf(m, a), digitsOf(m, b)];
  const found = finish(divide(m, x, y, most));
  let [padded, zeros] = [a, 0];
  for (; zeros < most && padded % b; zeros++) padded *= BigInt(m.base);
  expect(found.zeros, label).toBe(zeros);
  expectDigits(m, found.quotient, padded / b, label);
  const seesPeriods = m.watched && m.options.divide !== 'newton';
  const recurring = seesPeriods ? firstRecurring(a, b, BigInt(m.base), most) : undefined;
  expectDigits(m, found.remainder, recurring ?? padded % b, label);
  expectDigits(m, x, a, label);
  expectDigits(m, y, b, label);
}

describeMethods('divide', {
  methods: DIVIDE.named,
  inputs: (base) =>
    fc.oneof(
      fc.tuple(cells(base), nonZero(base, 5)),
      pair(base).filter(([, b]) => b.at(-1) !== 0),
    ),
  run(m, a, b) {
    const { quotient, remainder } = finish(divide(m, a, b));
    return [quotient, remainder];
  },
  oracle: (a, b) => [a / b, a % b],
  typed: (a, b) => `${a} div ${b}`,
});

describe.each(CHOICES.divide)('divide=%s', (method) => {
  test('agrees with BigInt in every base, watched or not, on divisors such as 999 and 1001', () => {
    basesFor('integer').forEach((base, turn) => {
      const number = numbers(base);
      for (const watched of [false, true]) {
        const m = machine({ base, divide: method, layout: CHOICES.layout[turn % 4] }, watched);
        for (const length of [1, 2, 7]) {
          const power = BigInt(base) ** BigInt(length);
          for (const b of [power - 1n, power, power + 1n, 2n * power - 1n, number(length)]) {
            const exact = b * number(7);
            for (const a of [0n, b - 1n, exact, exact - 1n, power ** 2n - 1n]) expectDivision(m, a, b);
            expectDivision(m, number(2), b, 13);
          }
        }
      }
    });
  });
});

test.each([10, 1e4, 1e9, 65536])('long division corrects Knuth’s rare guess in base %i', (base) => {
  // The top two cells of the divisor go in exactly twice; only its last cell spoils that.
  const cube = BigInt(base) ** 3n;
  const [a, b] = [cube, cube / 2n + 1n];
  expect(kindsOf(`${a} div ${b}`, { mode: 'integer', base }, 'divide-long')).toContain(
    'multiply correct subtract',
  );
  expectDivision(machine({ base, divide: 'long' }), a, b);
});

test('the fastest method changes at its thresholds, and is right on both sides of each', () => {
  const m = machine({ base: 1e7 });
  const number = numbers(m.base);
  const { divisor, quotient, both } = NEWTON_FROM;
  const ofLengths = (q: number, b: number) => [number(q + b - 1), number(b)];
  const cases = {
    short: [[number(9), 10n ** 9n]],
    long: [
      [number(9), 10n ** 9n + 1n],
      ofLengths(200, divisor - 1),
      ofLengths(quotient - 1, 900),
      ofLengths(both / 100 - 1, 100),
    ],
    newton: [ofLengths(200, divisor), ofLengths(quotient, 900), ofLengths(both / 100, 100)],
  };
  for (const [method, pairs] of Object.entries(cases)) {
    for (const [a, b] of pairs) {
      expect(DIVIDE.fastest(m, digitsOf(m, a), digitsOf(m, b), 0)).toBe(method);
      expectDivision(m, a, b);
    }
  }
});

function kindsIn(routine: Routine<unknown, Step>) {
  const driver = new Driver('divide-newton', routine);
  const kinds = [];
  for (let step = driver.next(); step; step = driver.next()) kinds.push(step.kind);
  return kinds;
}

describe('Newton’s method', () => {
  test.each([2, 3, 8, 9, 10, 1e7, 1e9])(
    'is never out by more than one, on long and nasty divisors in base %i',
    (base) => {
      const m = machine({ base, divide: 'newton' }, true);
      const number = numbers(base);
      for (const length of [1, 5, 33, 70]) {
        const power = BigInt(base) ** BigInt(length);
        for (const b of [power - 1n, power + 1n, 2n * power - 1n, number(length), number(length + 1)]) {
          for (const a of [power ** 3n - 1n, b * number(65), b * number(64) - 1n]) {
            const kinds = kindsIn(divideByNewton(m, digitsOf(m, a), digitsOf(m, b), 0));
            expect(kinds.filter((kind) => kind === 'lower' || kind === 'raise').length).toBeLessThan(2);
            expectDivision(m, a, b);
          }
        }
      }
    },
  );

  test('divides 20,000 digits by 999…9 and by 100…01', () => {
    const a = 7n ** 23_665n;
    for (const b of [10n ** 10_000n - 1n, 10n ** 10_000n + 1n]) {
      expect(evaluate(`${a} div ${b}`).value).toBe(String(a / b));
      expect(evaluate(`${a} mod ${b}`).value).toBe(String(a % b));
    }
  });

  test('corrects its quotient either way', () => {
    expect(kindsOf('462 div 3', { divide: 'newton' }, 'divide-newton')).toContain('subtract raise done');
    expect(kindsOf('2000001 div 1000001', { divide: 'newton' }, 'divide-newton')).toContain(
      'multiply lower subtract',
    );
  });

  test('makes its own products, whatever method is named for them', () => {
    const [a, b] = [3n ** 90n, 7n ** 20n];
    const { value, notes } = evaluate(`${a} div ${b}`, { divide: 'newton', multiply: 'small' });
    expect([value, notes]).toEqual([String(a / b), []]);
  });
});

test.each(CHOICES.divide)('divide=%s shows true working past the point', (divide) => {
  for (const q of ['1/333', '3/8', '0/5', '12.5/0.04', '-0.01/6', '5 mod 70']) {
    for (const base of divide === 'subtract' ? [10] : [10, 1000]) {
      expect(checkRun(q, { divide, base }).result?.value).toBe(evaluate(q).value);
    }
  }
});

test.each([
  ['462 / 3', { divide: 'short' }, 'divide-short', 'start column remainder column remainder column done'],
  [
    '81 div 4',
    { divide: 'subtract' },
    'divide-subtract',
    'start take subtract subtract count bring-down zero done',
  ],
] as const)('%s by %j has a step for each decision', (q, options, routine, kinds) => {
  expect(kindsOf(q, options, routine)).toBe(kinds);
});

test.each([
  ['5000000005 div 1000000001', { divide: 'short' }, '5'],
  ['5000 div 7', { divide: 'subtract', base: 1e9 }, '714'],
] as const)('%s by %j gives way with a note', (q, options, value) => {
  const { result, steps } = checkRun(q, options);
  expect(result).toMatchObject({ value, notes: [expect.stringContaining(`“${options.divide}”`)] });
  expect(steps.map((step) => step.routine)).toContain('divide-long');
});

test.each(['long', 'subtract'] as const)(
  'divide=%s refuses work past the limit before it starts',
  (divide) => {
    const q = `${'9'.repeat(400_000)} div ${'7'.repeat(200_000)}`;
    expect(attempt(() => evaluate(q, { divide, base: 10 })).error?.code).toBe('limit');
  },
);

test('a capacity bounds operands and results, and not the working', () => {
  const tight = { layout: 'prefixed', capacity: 3 } as const;
  for (const divide of CHOICES.divide) {
    expect(checkRun('999 div 101', { ...tight, divide }).result?.value).toBe('9');
    expect(checkRun('998 mod 999', { ...tight, divide }).result?.value).toBe('998');
    expect(checkRun('2 / 3', { ...tight, divide, precision: 3 }).result?.value).toBe('0.667');
    expect(checkRun('2 / 3', { ...tight, divide, precision: 4 }).error?.code).toBe('overflow');
  }
});

describe('a period', () => {
  it.each([
    ['1 / 3', 1],
    ['1 / 6', 1],
    ['1 / 7', 6],
    ['100 / 11', 2],
    ['0.05 / 0.37', 3],
    ['1 / 101', 4],
    ['1 / 8', undefined],
    ['1 / 97', undefined],
  ])('of %s is marked with length %s', (q, length) => {
    const { timeline, steps } = checkRun(q);
    const found = timeline.peek(steps.findIndex((step) => step.kind === 'period'));
    expect((found?.step as { period?: number })?.period).toBe(length);
  });

  it('is copied out to any precision, in any base', () => {
    forAll(fc.tuple(decimalText(5), positive(3), settings), 100, ([a, b, some]) => {
      const options = { ...some, precision: 200 + some.precision };
      expect(evaluate(`${a} / ${b}`, options)).toMatchObject(expected('/', a, String(b), options) as object);
    });
  });

  it('saves the steps that it would repeat', () => {
    expect(stepThrough('1 / 7', { precision: 5000 }).steps.length).toBeLessThan(50);
  });
});
