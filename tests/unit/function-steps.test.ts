import Reference from 'decimal.js';
import { expect, test } from 'vitest';
import type { Options } from '../../src/lib/common/options.ts';
import type { Figure } from '../../src/lib/digits/figure.ts';
import { figureText } from '../../src/lib/language/numerals.ts';
import { settledDigits } from '../../src/lib/language/settled.ts';
import { record } from '../../src/lib/trace/record.ts';
import { checkRun, stepThrough } from './support/check-run.ts';

const folded: Options = { detail: 'operations', precision: 4 };

test.each<[string, Options]>([
  ['3^5', {}],
  ['(-1.5)^3', { power: 'repeated' }],
  ['2^-3', { mode: 'fixed', precision: 2, power: 'repeated' }],
  ['2^-3', {}],
  ['1.07^1000', { ...folded, mode: 'float' }],
  ['(2/3)^-2', { mode: 'rational' }],
  ['0.0625^-0.75', folded],
  ['2^0.3', folded],
  ['0^0 + 1^9 + (-1)^3 + 0! + ln(1) + exp(-99) + exp(1e-30)', folded],
  ['5!', {}],
  ['12!', { ...folded, mode: 'integer', base: 16 }],
  ['falling(3.5)', { mode: 'float', precision: 2, detail: 'digits' }],
  ['falling(7/2)', { ...folded, mode: 'rational' }],
  ['gcd(1071; 462)', {}],
  ['round(2.567; 2)', {}],
  ['round(-22/7; 2)', { ...folded, mode: 'rational' }],
  ['round(1250; -2)', { ...folded, mode: 'integer', base: 7 }],
  ['sqrt(2)', {}],
  ['sqrt(0.000729)', {}],
  ['sqrt(1234567)', { base: 1000 }],
  ['sqrt(1000)', { mode: 'integer', base: 2 }],
  ['root(-50; 3)', { precision: 2 }],
  ['sqrt(2e99)', { mode: 'float', precision: 3 }],
  ['sqrt(2)', { root: 'newton', precision: 1, detail: 'digits' }],
  ['root(50; 5)', { ...folded, root: 'newton' }],
  ['sqrt(99999)', { ...folded, root: 'newton', mode: 'integer', base: 16 }],
  ['root(2; 5000)', folded],
  ['e', { precision: 0, detail: 'digits' }],
  ['e', { ...folded, base: 1000 }],
  ['pi', folded],
  ['exp(-2.5)', folded],
  ['ln(10)', { ...folded, mode: 'fixed' }],
  ['13!', { ...folded, layout: 'prefixed', capacity: 9 }],
])('%s with %j keeps every promise of a routine', (q, options) => {
  expect(checkRun(q, options).steps.length).toBeGreaterThan(1);
});

test('a folded factorial is one step for each product, with one to start and one to end', () => {
  const kinds = stepThrough('20!', folded).steps.map((step) => step.kind);
  expect(kinds).toEqual(['start', ...Array(19).fill('operation'), 'result']);
});

const Wide = Reference.clone({ precision: 100 });

test.each<[string, Options, Reference]>([
  ['e', {}, Wide.exp(1)],
  ['exp(-0.7)', { precision: 20 }, Wide.exp(-0.7)],
  ['ln(1.9)', { precision: 20 }, Wide.ln(1.9).div(2)],
  ['sqrt(2)', { root: 'newton' }, Wide.sqrt(2)],
  ['sqrt(99.99)', { root: 'newton' }, Wide.sqrt(99.99)],
  ['root(7; 9)', { root: 'newton', base: 100 }, Wide.pow(7, new Wide(1).div(9))],
])('the digits of %s that are marked as settled are those of the true value', (q, options, truth) => {
  const timeline = record(q, { precision: 60, detail: 'operations', ...options });
  const counts = [];
  for (let index = 0; index < timeline.length; index++) {
    const { sum, guess, sure } = timeline.seek(index).step as { sum?: Figure; guess?: Figure; sure?: number };
    if (sure === undefined) continue;
    const value = (sum ?? guess)!;
    const count = settledDigits(value, options.base ?? 10, sure, q === 'e' ? 'up' : guess && 'down');
    const cut = (x: Reference) => count && x.toSD(count, Wide.ROUND_DOWN).toString();
    expect(cut(new Wide(figureText(value, options.base ?? 10, 200)))).toBe(cut(truth));
    counts.push(count);
  }
  expect(counts.at(-1)).toBeGreaterThanOrEqual(options.precision ?? 60);
});
