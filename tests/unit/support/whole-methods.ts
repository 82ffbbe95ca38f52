import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CHOICES, type Options } from '../../../src/lib/common/options.ts';
import type { Digits } from '../../../src/lib/digits/digits.ts';
import { Journal, Machine } from '../../../src/lib/routines/machine.ts';
import { checkRun } from './check-run.ts';
import { BASES, forAll } from './inputs.ts';
import { valueOfCells } from './ratio.ts';

interface Operation {
  methods: Record<string, { routine: string }>;
  inputs(base: number): fc.Arbitrary<number[][]>;
  run(m: Machine, a: Digits, b: Digits): (Digits | number)[];
  oracle(a: bigint, b: bigint): bigint[];
  /** The calculation whose value is the oracle's first. */
  typed(a: bigint, b: bigint): string;
}

/** These take a pass for each unit of a digit, so their digits have to be small. */
const COUNTING = ['multiply repeated', 'divide subtract'];

/** Holds each method of a whole-number operation to BigInt, and its working to the truth. */
export function describeMethods(verb: string, { methods, inputs, run, oracle, typed }: Operation) {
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
}

/** A result has no zero in front, and each of its cells is a digit. */
function settledValue(result: Digits | number, base: number) {
  if (typeof result === 'number') return BigInt(result);
  const digits = result.cells();
  const isTrim = digits.length === 1 || digits.at(-1)! > 0;
  if (!isTrim || digits.some((digit) => !(digit >= 0 && digit < base))) return `unsettled: ${digits}`;
  return valueOfCells(digits, base);
}
