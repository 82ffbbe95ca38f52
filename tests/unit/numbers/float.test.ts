import Oracle from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CHOICES } from '../../../src/lib/common/options.ts';
import { evaluate } from '../../../src/lib/index.ts';
import { attempt, checkRun, stepThrough } from '../support/check-run.ts';
import { decimalText, forAll } from '../support/inputs.ts';
import { float, question, rounding, ROUNDINGS, storage } from '../support/mode-inputs.ts';

test('agrees with decimal.js at the far ends of the exponents', () => {
  const far = fc.tuple(decimalText(6), fc.constantFrom(-499999990, -6176, -1, 0, 384, 499999990), fc.nat(3));
  const number = far.map(([x, e, nudge]) => `${x}e${e + nudge - 1}`);
  const method = fc.constantFrom(
    ...([
      ['+', 'add'],
      ['-', 'sub'],
      ['*', 'mul'],
      ['/', 'div'],
    ] as const),
  );
  forAll(
    fc.tuple(number, method, number, rounding, storage),
    1000,
    ([x, [sign, name], y, rounding, storage]) => {
      const result = Oracle.clone({ precision: 7, rounding: ROUNDINGS[rounding] })[name](x, y);
      fc.pre(result.isFinite());
      const { value } = evaluate(question(x, sign, y), { ...float(7, rounding), ...storage });
      expect(value).toBe((result.isZero() ? result.abs() : result).toExponential(6));
    },
  );
});

test('adds rightly at every gap around the end of the register', () => {
  for (const [precision, tops] of [
    [1, ['1', '9']],
    [2, ['1', '99']],
    [3, ['1', '101']],
  ] as const) {
    for (const rounding of CHOICES.rounding) {
      const Narrow = Oracle.clone({ precision, rounding: ROUNDINGS[rounding] });
      for (let gap = -1; gap <= 10; gap++) {
        for (const digits of ['4', '5', '6', '49', '51', '499', '501'].filter((d) => d.length <= precision)) {
          for (const [a, b] of tops.flatMap((a) =>
            ['', '-'].map((sign) => [a, `${sign}0.${digits}e${2 - gap}`]),
          )) {
            const value = Narrow.add(a, b).toExponential(precision - 1);
            expect(evaluate(`${a} + (${b})`, float(precision, rounding)).value, `${a} + ${b}`).toBe(value);
          }
        }
      }
    }
  }
});

test.each([
  ['1e999999999 + 1e-999999999', float(3, 'up'), '1.01e+999999999'],
  ['1e-999999999 - 1e999999999', float(3, 'down'), '-9.99e+999999998'],
  ['compare(-1e999999999; -1e-999999999)', float(2), '-1.0e+0'],
  ['1e999999999 div 3', float(3), '3.33e+999999998'],
  ['1e-999999999 div 1e999999999', float(1), '0e+0'],
  ['-1e999999999 mod 7', float(2), '-6.0e+0'],
  ['3e-999999999 mod 1e999999999', float(1), '3e-999999999'],
  ['0e999999999999 + 1e-999999999', float(1), '1e-999999999'],
  ['9.99e-1000000000', float(2), '1.0e-999999999'],
  ['5e-500000000 * 2e-500000000', float(1), '1e-999999999'],
  ['0 * -1e999999999', float(2, 'floor'), '0.0e+0'],
])('%s costs nothing', (q, options, value) => {
  expect(evaluate(q, options).value).toBe(value);
  const run = checkRun(q, options);
  expect(run.steps.length).toBeLessThan(80);
});

test.each([
  ['1e1000000000', 'too large'],
  ['9.99e999999999', 'too large'],
  ['9e999999999 + 9e999999999', 'too large'],
  ['1e999999999 * 1e999999999', 'too large'],
  ['1e-1000000000', 'too close to zero'],
  ['1e-999999999 / 2', 'too close to zero'],
  ['1.1e-999999999 - 1e-999999999', 'too close to zero'],
])('%s passes the limit on exponents', (q, words) => {
  const { error } = attempt(() => evaluate(q, float(2)));
  expect([error?.code, error?.message]).toEqual(['limit', expect.stringContaining(words)]);
});

test.each([
  ['0.23454 - 2e-12', 'start exponents far'],
  ['0.1 - 0.00000050001', 'start exponents slide sticky'],
  ['12.345 - 12.339', 'start exponents cancel'],
  ['5 + 0', 'zero'],
])('%s takes the steps %s', (q, kinds) => {
  const own = checkRun(q, float(5)).steps.filter((step) => step.routine === 'add-floats');
  expect(own.map((step) => step.kind).join(' ')).toBe(kinds);
});

test.each([
  ['-123456789012345.678 + 1e-9', { ...float(30), base: 1000 }],
  ['9.9996 * 0 - 1234.5 mod 7', float(4)],
  ['1 / 3 + 2 / 7', { ...float(3), detail: 'operations' as const }],
])('%s is drawn at every step', (q, options) => {
  expect(checkRun(q, options).result).toEqual(evaluate(q, options));
});

test('is spoken of as 0.d × 10^b', () => {
  const { steps } = stepThrough('1.5e40 / 2 - 0', float(3));
  expect(steps.at(-1)?.text).toContain('= 0.750 × 10⁴⁰');
  expect(steps.some((step) => step.text.includes('(0.15 × 10⁴¹) ÷ 2 = 0.75 × 10⁴⁰'))).toBe(true);
});
