import Reference from 'decimal.js';
import { expect, test } from 'vitest';
import type { Options } from '../../../src/lib/common/options.ts';
import type { Figure } from '../../../src/lib/digits/figure.ts';
import { evaluate } from '../../../src/lib/index.ts';
import { figureText } from '../../../src/lib/language/numerals.ts';
import { settledDigits } from '../../../src/lib/language/settled.ts';
import { record } from '../../../src/lib/trace/record.ts';
import { attempt, checkRun, stepThrough } from './check-run.ts';
import { Wide } from './function-oracle.ts';

export const folded: Options = { detail: 'operations', precision: 4 };

export function testValues(rows: [string, Options, string, boolean][]) {
  test.each(rows)('%s with %j is %s', (q, options, value, exact) => {
    expect(evaluate(q, options)).toMatchObject({ value, exact });
    expect(stepThrough(q, options).result).toMatchObject({ value, exact });
  });
}

export function testRefusals(rows: [string, Options, string, RegExp][]) {
  test.each(rows)('%s with %j is refused as %s', (q, options, code, words) => {
    const { error } = attempt(() => evaluate(q, options));
    expect(error?.code).toBe(code);
    expect(error?.message).toMatch(words);
  });
}

export function testRuns(rows: [string, Options][]) {
  test.each(rows)('%s with %j keeps every promise of a routine', (q, options) => {
    const { steps, error } = checkRun(q, options);
    expect(steps.length).toBeGreaterThan(1);
    expect(error?.code).toBe(options.capacity ? 'overflow' : undefined);
  });
}

export function testSettledDigits(rows: [string, Options, Reference][]) {
  test.each(rows)(
    'the digits of %s that are marked as settled are those of the true value',
    (q, options, truth) => {
      const timeline = record(q, { precision: 60, detail: 'operations', ...options });
      const counts = [];
      for (let index = 0; index < timeline.length; index++) {
        const { sum, guess, sure } = timeline.seek(index).step as {
          sum?: Figure;
          guess?: Figure;
          sure?: number;
        };
        if (sure === undefined) continue;
        const value = (sum ?? guess)!;
        const count = settledDigits(value, options.base ?? 10, sure, q === 'e' ? 'up' : guess && 'down');
        const cut = (x: Reference) => count && x.toSD(count, Wide.ROUND_DOWN).toString();
        expect(cut(new Wide(figureText(value, options.base ?? 10, 200)))).toBe(cut(truth));
        counts.push(count);
      }
      expect(counts.at(-1)).toBeGreaterThanOrEqual(options.precision ?? 60);
    },
  );
}
