import fc from 'fast-check';
import { PAGE } from '../../src/lib/routines/multiply-rows.ts';

/** The cells of a number, units first, rich in zeros and in the base's top digit. */
export function cells(base: number, maxLength = 24) {
  const digit = fc.oneof(fc.constantFrom(0, 1, base - 1, base - 1, 0), fc.integer({ min: 0, max: base - 1 }));
  return fc
    .oneof(
      fc.array(digit, { minLength: 1, maxLength: 3 }),
      fc.array(digit, { minLength: 1, maxLength, size: 'max' }),
    )
    .map(trimmed);
}

export function nonZero(base: number, maxLength?: number) {
  return cells(base, maxLength).filter((digits) => digits.at(-1) !== 0);
}

/** Two numbers, which now and then share their top digits or are equal. */
export function pair(base: number) {
  const apart = fc.tuple(cells(base), cells(base));
  const close = apart.map(([a, b]): [number[], number[]] => [a, trimmed(a.map((digit, i) => b[i] ?? digit))]);
  const equal = cells(base).map((a): [number[], number[]] => [a, a]);
  return fc.oneof(apart, apart, close, close, equal);
}

export function largerFirst(base: number) {
  const value = (digits: number[]) =>
    digits.reduceRight((sum, digit) => sum * BigInt(base) + BigInt(digit), 0n);
  return pair(base).map(([a, b]) => (value(a) < value(b) ? [b, a] : [a, b]));
}

/** Partial products, each shifted one place further than the last. */
export function page(base: number) {
  const rows = fc.array(cells(base), { minLength: 1, maxLength: PAGE, size: 'max' });
  return rows.map((all) => all.map((row, shift) => [...Array(shift).fill(0), ...row]));
}

export function upTo(max: number) {
  return fc.oneof(fc.constantFrom(0, 1, max), fc.nat(max));
}

function trimmed(digits: number[]) {
  return digits.slice(0, Math.max(digits.findLastIndex(Boolean), 0) + 1);
}
