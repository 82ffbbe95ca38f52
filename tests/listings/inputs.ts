import fc from 'fast-check';
import { CHOICES } from '../../src/lib/common/options.ts';
import { read } from '../../src/lib/expression/read/index.ts';
import type { Rule } from '../../src/lib/numbers/rule.ts';
import { PAGE } from '../../src/lib/routines/multiply/rows.ts';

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

export function decimal(base: number, digits = cells(base, 12), scale = fc.integer({ min: -1, max: 6 })) {
  return fc
    .record({ negative: fc.boolean(), digits, scale })
    .map((x) => ({ ...x, negative: x.negative && x.digits.at(-1) !== 0 }));
}

/** The tokens of an expression in which no divisor is zero. `more` are further ways to join two parts. */
export function expression(...more: ((a: string, b: string) => string)[]) {
  const divisor = fc.constantFrom('3', '0.75', '999', '10.01', '(-7)');
  const { part } = fc.letrec<{ part: string }>((tie) => ({
    part: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      fc.constantFrom('0', '9.99', '1000', '0.001', '12.50'),
      fc.tuple(tie('part'), fc.constantFrom('+', '-', '*'), tie('part')).map((parts) => parts.join(' ')),
      fc.tuple(tie('part'), fc.constantFrom('/', 'div', 'mod', '%'), divisor).map((parts) => parts.join(' ')),
      fc.tuple(fc.constantFrom('', '-'), tie('part')).map(([sign, inner]) => `${sign}(${inner})`),
      ...more.map((join) => fc.tuple(tie('part'), tie('part')).map(([a, b]) => join(a, b))),
    ),
  }));
  return part.map((text) => read(text, 'en').tokens);
}

export function upTo(max: number) {
  return fc.oneof(fc.constantFrom(0, 1, max), fc.nat(max));
}

function trimmed(digits: number[]) {
  return digits.slice(0, Math.max(digits.findLastIndex(Boolean), 0) + 1);
}

export const DECIMAL_BASES = [10, 1000, 1e9];
export const from1 = (max: number) => fc.integer({ min: 1, max });
export const oneNumber = (base: number) => fc.tuple(cells(base));
export const textOfCells = (digits: number[]) => digits.toReversed().join('');
export const digitText = () => fc.tuple(cells(10).map(textOfCells));

/** The C++ takes a rounding by its place in the list. */
export const roundingIndex = fc.nat(CHOICES.rounding.length - 1);
export const ruleFrom = (mode: Rule['mode'], precision: number, way: number): Rule => ({
  mode,
  precision,
  rounding: CHOICES.rounding[way],
});
