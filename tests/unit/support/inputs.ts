import fc from 'fast-check';
import { cells, nonZero } from '../../listings/inputs.ts';
import { valueOfCells } from './ratio.ts';

export { cells, largerFirst, nonZero, pair } from '../../listings/inputs.ts';

export const BASES = [10, 2, 16, 1000, 65536, 1e9];
const SEED = 4786;

/** Runs a check on the same inputs every time. LONGHAND_SEED picks others. */
export function forAll<T>(inputs: fc.Arbitrary<T>, runs: number, check: (input: T) => void) {
  const seed = Number(process.env.LONGHAND_SEED ?? SEED);
  fc.assert(
    fc.property(inputs, (input) => void check(input)),
    { seed, numRuns: runs, includeErrorInReport: true },
  );
}

/** A whole number of up to `most` cells, rich in zeros and in the base's top digit. */
export function whole(most = 8, base = 10) {
  return cells(base, most).map((digits) => valueOfCells(digits, base));
}

export function positive(most = 8, base = 10) {
  return nonZero(base, most).map((digits) => valueOfCells(digits, base));
}

/** A number in plain form, such as -990.05 or 0.500, with up to `most` digits and `places` places. */
export function decimalText(most = 8, places = 5) {
  return fc.tuple(fc.boolean(), whole(most), fc.nat(places)).map(([negative, size, scale]) => {
    const digits = String(size).padStart(scale + 1, '0');
    return (negative ? '-' : '') + (scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits);
  });
}
