import { describe, expect, test } from 'vitest';
import { basesFor, CHOICES, type Options } from '../../src/lib/common/options.ts';
import type { Digits } from '../../src/lib/digits/digits.ts';
import { evaluate } from '../../src/lib/index.ts';
import { add, divide, subtract } from '../../src/lib/routines/arithmetic.ts';
import { divideByNewton } from '../../src/lib/routines/divide/newton.ts';
import { Journal, Machine } from '../../src/lib/routines/machine.ts';
import { DIVIDE, NEWTON_FROM } from '../../src/lib/routines/divide/methods.ts';
import { finish, type Routine, type Step } from '../../src/lib/routines/routine.ts';
import { Driver } from '../../src/lib/trace/driver.ts';
import { attempt, checkRun } from './support/check-run.ts';

function machine(options: Options, watched = false) {
  return new Machine({ options, journal: new Journal(), watched, teaching: false });
}

function digitsOf(m: Machine, value: bigint) {
  const cells = [];
  do cells.push(Number(value % BigInt(m.base)));
  while ((value /= BigInt(m.base)));
  return m.create(cells);
}

function expectDigits(m: Machine, found: Digits, value: bigint, label: string) {
  expect(found.cells().join(), label).toBe(digitsOf(m, value).cells().join());
}

/** Seeded numbers of a given length, rich in the cells that cause trouble. */
function numbers(base: number, seed = 1) {
  const random = (below: number) => (seed = (seed * 48271) % 2147483647) % below;
  return (length: number) => {
    let value = BigInt(1 + random(base - 1));
    while (--length)
      value = value * BigInt(base) + BigInt([0, base - 1, random(base), random(base)][random(4)]);
    return value;
  };
}

function expectDivision(m: Machine, a: bigint, b: bigint, most = 0) {
  const label = `${a} ÷ ${b}, ${most} zeros, ${JSON.stringify(m.options)}`;
  const [x, y] = [digitsOf(m, a), digitsOf(m, b)];
  const found = finish(divide(m, x, y, most));
  let [padded, zeros] = [a, 0];
  for (; zeros < most && padded % b; zeros++) padded *= BigInt(m.base);
  expect(found.zeros, label).toBe(zeros);
  expectDigits(m, found.quotient, padded / b, label);
  if (!m.watched || !most) expectDigits(m, found.remainder, padded % b, label);
  expectDigits(m, x, a, label);
  expectDigits(m, y, b, label);
}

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

test('every way to add and subtract agrees with BigInt, and leaves its operands alone', () => {
  for (const base of basesFor('integer')) {
    const number = numbers(base);
    for (const layout of CHOICES.layout) {
      const nines = BigInt(base) ** 4n - 1n;
      for (const [a, b] of [
        [nines, 1n],
        [nines, nines],
        [nines + 1n, 1n],
        [number(6), number(5)],
        [0n, 0n],
      ]) {
        for (const method of ['borrow', 'two-pass'] as const) {
          const m = machine({ base, layout, subtract: method, add: method === 'borrow' ? 'carry' : method });
          const [x, y] = [digitsOf(m, a), digitsOf(m, b)];
          expectDigits(m, finish(add(m, y, x)), a + b, `${b} + ${a}`);
          expectDigits(m, finish(subtract(m, x, y)), a - b, `${a} − ${b}`);
          expectDigits(m, x, a, 'a');
          expectDigits(m, y, b, 'b');
        }
      }
    }
  }
});

const kindsOf = (q: string, options: Options, routine: string) =>
  checkRun(q, options)
    .steps.filter((step) => step.routine === routine)
    .map((step) => step.kind)
    .join(' ');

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
  ['58 + 76', { add: 'two-pass' }, 'add-two-pass', 'start column column second-pass carry carry keep'],
  [
    '100 - 1',
    { subtract: 'two-pass' },
    'subtract-two-pass',
    'start column second-pass borrow borrow keep trim',
  ],
  ['52 - 27', { subtract: 'borrow' }, 'subtract-borrow', 'start column borrow column'],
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
  expect(checkRun('998 + 1', { ...tight, add: 'two-pass' }).result?.value).toBe('999');
  expect(checkRun('999 + 1', { ...tight, add: 'two-pass' }).error?.code).toBe('overflow');
});
