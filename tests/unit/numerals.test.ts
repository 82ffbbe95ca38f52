import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Numeral } from '../../src/lib/digits/digits.ts';
import { widthOf } from '../../src/lib/digits/figure.ts';
import { cellText, figureText, subscript, superscript } from '../../src/lib/language/numerals.ts';
import { cells, forAll } from './support/inputs.ts';
import * as R from './support/ratio.ts';

const numeral = (digits: number[]): Numeral => ({ length: digits.length, digitAt: (i) => digits[i] ?? 0 });
const figure = (digits: number[], scale: number, negative = false) => ({
  negative,
  digits: numeral(digits),
  scale,
});
/** What a text allows: each … stands for one digit or more, and never for the point. */
const patternOf = (text: string, gap = '\\d+') =>
  new RegExp(`^${text.replace('.', '\\.').replaceAll('…', gap)}$`);

describe.each([10, 1000, 1e9])('figureText in base %i', (base) => {
  const width = widthOf(base);
  const reach = Math.ceil(70 / width);
  const inputs = fc.tuple(cells(base, reach), fc.integer({ min: -reach, max: 2 * reach }), fc.boolean());

  it('never misplaces the point or misstates a digit, and stays short', () => {
    forAll(fc.tuple(inputs, fc.integer({ min: 4, max: 40 })), 1500, ([[digits, scale, minus], most]) => {
      const size = R.valueOfCells(digits, base);
      const negative = minus && size > 0n;
      const value = R.times(R.ratio(negative ? -size : size), R.tenTo(-scale * width));
      const shown = figureText(figure(digits, scale, negative), base, most);
      expect(shown.length).toBeLessThanOrEqual(most + 14);
      const text = shown.replace(
        / × 10(.+)/,
        (_, raised) => `e${raised.normalize('NFKC').replace('−', '-')}`,
      );
      if (!text.includes('…')) return expect(R.order(R.parse(text), value), text).toBe(0);
      const [mantissa, exponent = 0] = text.split('e');
      const full = R.print(R.times(value, R.tenTo(-Number(exponent))));
      // Zeros that end the places may be written or not.
      const stem = mantissa.includes('.') && !full.includes('.') ? `${full}.` : full;
      const spellings = Array.from({ length: stem.includes('.') ? 200 : 1 }, (_, n) => stem + '0'.repeat(n));
      const pattern = patternOf(mantissa);
      expect(
        spellings.some((spelling) => pattern.test(spelling)),
        `${text} for ${full}`,
      ).toBe(true);
    });
  });

  it('reads only a bounded part of a long number', () => {
    let reads = 0;
    const digits = { length: 1e6, digitAt: () => (reads++, 7) };
    expect(figureText({ negative: false, digits, scale: 5e5 }, base)).toMatch(/^\d+…\d\.\d…\d+$/);
    expect(reads).toBeLessThan(40);
  });
});

describe('figureText', () => {
  it.each([
    [[0, 5, 2, 1], 2, 10, '12.50'],
    [[5], 3, 10, '0.005'],
    [[5], -3, 10, '5000'],
    [[0], 2, 10, '0.00'],
    [[0], -2, 10, '0'],
    [[2, 1], -40, 10, '0.12 × 10⁴²'],
    [[2, 1], 40, 10, '0.12 × 10⁻³⁸'],
    [[500, 2], 1, 1000, '2.5'],
    [[875, 2, 34, 75], 0, 1000, '75034002875'],
    [[1, 1, 0, 1], 0, 2, '1011₂'],
    [[15, 10], 0, 16, 'AF₁₆'],
    [[255, 12], 0, 256, '12|255₂₅₆'],
  ])('writes %j with scale %i in base %i as %s', (digits, scale, base, text) => {
    expect(figureText(figure(digits, scale), base)).toBe(text);
  });

  it('writes a fraction with one sign', () => {
    expect(figureText({ ...figure([3], 0, true), denominator: numeral([4]) }, 10)).toBe('-3/4');
  });

  it.each([2, 16, 256, 65536])('keeps both ends of a long number in base %i', (base) => {
    forAll(cells(base, 60), 100, (digits) => {
      const written = digits.map((digit) => (base > 16 ? digit : digit.toString(16).toUpperCase()));
      const full = written.reverse().join(base > 16 ? ':' : '') + subscript(base);
      expect(full).toMatch(patternOf(figureText(numeral(digits), base), '[\\dA-F:]+'));
    });
  });
});

it('writes cells, and raised and lowered numbers', () => {
  expect([cellText(11, 16), cellText(11, 10), cellText(-3, 10)]).toEqual(['B', '11', '−3']);
  expect([cellText(7, 1000), cellText(7, 1000, true)]).toEqual(['7', '007']);
  expect([superscript(-12), subscript(256)]).toEqual(['⁻¹²', '₂₅₆']);
});
