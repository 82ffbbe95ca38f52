import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CHOICES, type Options } from '../../src/lib/common/options.ts';
import type { Digits } from '../../src/lib/digits/digits.ts';
import { add, compareWhole, divide, multiply, subtract } from '../../src/lib/routines/arithmetic.ts';
import { Journal, Machine } from '../../src/lib/routines/machine.ts';
import { MULTIPLY } from '../../src/lib/routines/multiply/methods.ts';
import { DIVIDE } from '../../src/lib/routines/divide/methods.ts';
import { ADD, SUBTRACT } from '../../src/lib/routines/add/methods.ts';
import { finish } from '../../src/lib/routines/routine.ts';
import { checkRun } from './support/check-run.ts';
import { BASES, cells, forAll, largerFirst, nonZero, pair } from './support/inputs.ts';
import { valueOfCells } from './support/ratio.ts';

interface Operation {
  methods: Record<string, { routine: string }>;
  inputs(base: number): fc.Arbitrary<number[][]>;
  run(m: Machine, a: Digits, b: Digits): (Digits | number)[];
  oracle(a: bigint, b: bigint): bigint[];
  /** The calculation whose value is the oracle's first. */
  typed(a: bigint, b: bigint): string;
}

const OPERATIONS: Record<string, Operation> = {
  add: {
    methods: ADD.named,
    inputs: pair,
    run: (m, a, b) => [finish(add(m, a, b))],
    oracle: (a, b) => [a + b],
    typed: (a, b) => `${a} + ${b}`,
  },
  subtract: {
    methods: SUBTRACT.named,
    inputs: largerFirst,
    run: (m, a, b) => [finish(subtract(m, a, b))],
    oracle: (a, b) => [a - b],
    typed: (a, b) => `${a} - ${b}`,
  },
  multiply: {
    methods: MULTIPLY.named,
    inputs: (base) => fc.oneof(pair(base), fc.tuple(cells(base), cells(base, 1))),
    run: (m, a, b) => [finish(multiply(m, a, b))],
    oracle: (a, b) => [a * b],
    typed: (a, b) => `${a} * ${b}`,
  },
  divide: {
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
  },
  compare: {
    methods: { columns: { routine: 'compare' } },
    inputs: pair,
    run: (m, a, b) => [finish(compareWhole(m, a, b))],
    oracle: (a, b) => [a < b ? -1n : BigInt(a > b)],
    typed: (a, b) => `compare(${a}; ${b})`,
  },
};

/** These take a pass for each unit of a digit, so their digits have to be small. */
const COUNTING = ['multiply repeated', 'divide subtract'];

describe.each(Object.entries(OPERATIONS))('%s', (verb, { methods, inputs, run, oracle, typed }) => {
  describe.each(Object.entries(methods))('by %s', (method, { routine }) => {
    const named: Options = verb in CHOICES ? { [verb]: method } : {};
    const bases = BASES.filter((base) => base <= 16 || !COUNTING.includes(`${verb} ${method}`));

    it.each(bases)('agrees with BigInt and spares its operands, on every layout in base %i', (base) => {
      forAll(fc.tuple(inputs(base), fc.boolean()), 25, ([[x, y], watched]) => {
        const expected = oracle(valueOfCells(x, base), valueOfCells(y, base));
        for (const layout of CHOICES.layout) {
          const options = { ...named, base, layout };
          const m = new Machine({ options, journal: new Journal(), watched, teaching: watched });
          const [a, b] = [m.create([...x]), m.create([...y])];
          expect(run(m, a, b).map((result) => settledValue(result, base))).toEqual(expected);
          expect([a.cells(), b.cells()]).toEqual([x, y]);
        }
      });
    });

    it('shows true working in every base', () => {
      const routines = new Set<string>();
      let sums = 0;
      for (const base of bases) {
        forAll(inputs(base), base === 10 ? 8 : 3, ([x, y]) => {
          const [a, b] = [x, y].map((digits) => valueOfCells(digits.slice(-4), base));
          const [first, second] = verb === 'subtract' && a < b ? [b, a] : [a, b];
          const checked = checkRun(typed(first, second), { ...named, mode: 'integer', base });
          expect(checked.result?.value).toBe(String(oracle(first, second)[0]));
          for (const step of checked.steps) routines.add(step.routine);
          sums += checked.sums.length;
        });
      }
      expect(routines).toContain(routine);
      expect(sums).toBeGreaterThan(20);
    });
  });
});

it('adds up a long multiplier’s rows a page at a time', () => {
  const [a, b] = [909n, 999_000_999_909_990_099_999_901n];
  expect(checkRun(`${a} * ${b}`).result?.value).toBe(String(a * b));
});

it.each([
  ['999 + 1', 3],
  ['123 + 456', 0],
  ['4786 + 957', 3],
  ['99 * 9', 2],
  ['1000 - 1', 0],
])('yields one carry for each carry in %s', (q, carries) => {
  expect(checkRun(q).steps.filter((step) => step.kind === 'carry')).toHaveLength(carries);
});

/** A result has no zero in front, and each of its cells is a digit. */
function settledValue(result: Digits | number, base: number) {
  if (typeof result === 'number') return BigInt(result);
  const digits = result.cells();
  const isTrim = digits.length === 1 || digits.at(-1)! > 0;
  if (!isTrim || digits.some((digit) => !(digit >= 0 && digit < base))) return `unsettled: ${digits}`;
  return valueOfCells(digits, base);
}
