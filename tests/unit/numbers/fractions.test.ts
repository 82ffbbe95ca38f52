import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../../../src/lib/index.ts';
import { checkRun } from '../support/check-run.ts';
import { divides } from '../support/decimal-oracle.ts';
import { decimalText, forAll, positive } from '../support/inputs.ts';
import { codeOf, operator, question, storage } from '../support/mode-inputs.ts';
import * as R from '../support/ratio.ts';

const EXACT = { '+': R.plus, '-': R.minus, '*': R.times, '/': R.over, div: R.div, mod: R.mod };
const fraction = (most: number) => fc.tuple(decimalText(most, 2), fc.oneof(positive(2), positive(most)));

test('agrees with BigInt, in lowest terms', () => {
  forAll(fc.tuple(fraction(14), operator, fraction(14), storage), 800, ([x, sign, y, storage]) => {
    const [a, b] = [x, y].map(([top, bottom]) => R.over(R.parse(top), R.ratio(bottom)));
    const [q, options] = [
      question(x.join('/'), sign, y.join('/')),
      { mode: 'rational', ...storage } as const,
    ];
    if (divides(sign) && b.n === 0n) return expect(codeOf(q, options)).toBe('division-by-zero');
    const { n, d } = EXACT[sign as '+']?.(a, b) ?? R.ratio(BigInt(R.order(a, b)));
    const g = R.gcd(n, d);
    expect(evaluate(q, options)).toMatchObject({
      value: d === g ? `${n / g}` : `${n / g}/${d / g}`,
      exact: true,
    });
  });
});

test('keeps every promise of a run', () => {
  forAll(fc.tuple(fraction(2), operator, fraction(2), storage), 8, ([x, sign, y, storage]) =>
    checkRun(question(x.join('/'), sign, y.join('/')), { mode: 'rational', detail: 'digits', ...storage }),
  );
});

test('refuses what is too long to write or to reduce, and bounds the denominator by the capacity', () => {
  const options = { mode: 'rational' } as const;
  expect(codeOf('1e-1000000', options)).toBe('limit');
  expect(codeOf('1e-600000 * 1e-600000', options)).toBe('limit');
  expect(codeOf('1e600000 + 1e-600000', options)).toBe('limit');
  expect(codeOf('(1e900000 + 7) / (3e899999 + 1)', options)).toBe('limit');
  expect(codeOf('1/99 * (1/99)', { ...options, layout: 'prefixed', capacity: 3 })).toBe('overflow');
});
