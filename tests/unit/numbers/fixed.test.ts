import { expect, test } from 'vitest';
import { evaluate } from '../../../src/lib/index.ts';
import { checkRun } from '../support/check-run.ts';
import { codeOf } from '../support/mode-inputs.ts';

test.each([
  ['25.678', 'pad', '25.67800'],
  ['3.14159', 'leave', '3.14159'],
  ['27.67899678', 'too-long', '27.67900'],
])('%s shows its case, %s', (q, kind, value) => {
  const run = checkRun(q, { mode: 'fixed', precision: 5 });
  const own = run.steps.filter((step) => step.routine === 'normalise-fixed').map((step) => step.kind);
  expect([...own, run.result?.value]).toEqual(['count', kind, value]);
});

test('counts its padding against the limit on digits, and rounds a tiny number without writing it out', () => {
  expect(codeOf('1e950000', { mode: 'fixed', precision: 100000 })).toBe('limit');
  expect(codeOf('1e999999999', { mode: 'fixed' })).toBe('limit');
  expect(evaluate('-1e-999999999', { mode: 'fixed', precision: 2, rounding: 'floor' }).value).toBe('-0.01');
  expect(evaluate('-1e-999999999', { mode: 'fixed', precision: 2 }).value).toBe('0.00');
});
