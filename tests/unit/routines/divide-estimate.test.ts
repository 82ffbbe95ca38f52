// What the essay on long division says of its guess, held to BigInt.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { basesFor } from '../../../src/lib/common/options.ts';
import { divideLong } from '../../../src/lib/routines/divide/long.ts';
import { Journal, Machine } from '../../../src/lib/routines/machine.ts';
import { forAll, positive, whole } from '../support/inputs.ts';

/** The bases in which three cells are too long for a double to be divided truly. */
const ROUNDING_BASES = [1e8, 1e9];

/** How far above the true digit the first guess is. `rest` is at least b, and less than base × b. */
function excess(base: number, rest: bigint, b: bigint) {
  const m = new Machine({ options: { base }, journal: new Journal(), watched: true, teaching: true });
  const [x, y] = [rest, b].map((value) => {
    const cells = [];
    for (; value; value /= BigInt(base)) cells.push(Number(value % BigInt(base)));
    return m.create(cells);
  });
  const guesses = [...divideLong(m, x, y, 0)].filter((step) => step.kind === 'estimate');
  expect(guesses).toHaveLength(1);
  return guesses[0].q - Number(rest / b);
}

/** The guess is worst where b begins 1 0 and goes on with the top digit, and the digit sought is large. */
function divisions(base: number) {
  const B = BigInt(base);
  const worst = fc.tuple(fc.nat(2), fc.integer({ min: 1, max: 3 })).map(([second, dropped]) => {
    return (B + BigInt(second) + 1n) * B ** BigInt(dropped) - 1n;
  });
  const digit = fc.oneof(
    fc.integer({ min: 1, max: base - 1 }),
    fc.integer({ min: Math.max(base - 4, 1), max: base - 1 }),
  );
  return fc
    .tuple(fc.oneof(positive(5, base), worst), digit, whole(5, base), fc.boolean())
    .map(([b, q, spare, high]) => [BigInt(q) * b + (high ? b - 1n - (spare % b) : spare % b), b]);
}

test.each(basesFor('integer'))('in base %d the guess is never too small, nor far too large', (base) => {
  const found = new Set<number>();
  forAll(divisions(base), 400, ([rest, b]) => found.add(excess(base, rest, b)));
  expect(Math.min(...found)).toBe(0);
  expect(Math.max(...found)).toBeLessThanOrEqual(ROUNDING_BASES.includes(base) ? 2 : 1);
  // In base 2 a digit that needs a guess can only be 1.
  expect(found.has(1)).toBe(base > 2);
});

test.each(ROUNDING_BASES)('in base %d the guess can be 2 too large', (base) => {
  const B = BigInt(base);
  const b = (B + 1n) * B - 1n;
  expect(excess(base, (B - 2n) * b - 1n, b)).toBe(2);
});

test('the essay’s example guesses 7 for 6', () => {
  expect(excess(10, 6100n, 879n)).toBe(1);
});
