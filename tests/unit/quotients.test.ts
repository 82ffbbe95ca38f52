import { describe, expect, test } from 'vitest';
import { basesFor, CHOICES, type Options } from '../../src/lib/common/options.ts';
import type { Digits } from '../../src/lib/digits/digits.ts';
import { add, divide, subtract } from '../../src/lib/routines/arithmetic.ts';
import { Journal, Machine } from '../../src/lib/routines/machine.ts';
import { finish } from '../../src/lib/routines/routine.ts';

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
        for (const length of [1, 2, 3, 9]) {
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
