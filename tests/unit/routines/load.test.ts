import { expect, test } from 'vitest';
import { CHOICES } from '../../../src/lib/common/options.ts';
import { checkRun } from '../support/check-run.ts';
import { routinesOf } from '../support/step-names.ts';

test.each([
  ['82534', {}, 'load-text print-text calculate'],
  ['82534', { load: 'integer' }, 'load-integer print-text calculate'],
  ['82534', { load: 'copy' }, 'load-copy print-text calculate'],
  ['-1.5', {}, 'load-number load-text load-number print-text print-number calculate'],
  ['13 + 5', { load: 'integer' }, 'add-carry calculate'],
] as const)('%s with %j goes through the right routines', (q, options, routines) => {
  expect(routinesOf(q, options)).toBe(routines);
});

test('a mode rounds a lone number between its loading and its printing', () => {
  for (const mode of ['fixed', 'float'] as const)
    expect(routinesOf('27.678', { mode, precision: 2 })).toMatch(/load-text.*round-decimal.*print-text/);
});

test.each(CHOICES.mode)('every way to load gives one value in the %s mode', (mode) => {
  for (const q of ['0', '-0.00', '007', '-12.50', '0.005', '2.5e3', '0xFF', '0b1011']) {
    const values = CHOICES.load.map((load, turn) => {
      const { result, error } = checkRun(q, { mode, precision: 2, load, base: [10, 1000, 1e9][turn] });
      return result?.value ?? error?.code;
    });
    expect(new Set(values).size, q).toBe(1);
  }
});

test('a number too long for a machine integer is loaded from its text, with a note', () => {
  const fits = checkRun('9'.repeat(15), { load: 'integer' });
  expect(fits.result).toEqual({ value: '9'.repeat(15), exact: true, notes: [] });
  const { result, steps } = checkRun('9'.repeat(16), { load: 'integer' });
  expect(result).toMatchObject({ value: '9'.repeat(16), notes: [expect.stringContaining('15 digits')] });
  expect(steps[0].routine).toBe('load-text');
});

test('loading overflows a full array, and refuses what the mode or the limits do', () => {
  expect(checkRun('82534', { layout: 'prefixed', capacity: 4 }).error?.code).toBe('overflow');
  expect(checkRun('82534', { layout: 'prefixed', capacity: 5 }).result?.value).toBe('82534');
  expect(checkRun('1.5', { mode: 'integer', base: 2 }).error?.code).toBe('domain');
  expect(checkRun('1e1000000').error?.code).toBe('limit');
  expect(checkRun('1e999999999', { mode: 'float', precision: 2 }).result?.value).toBe('1.0e+999999999');
});
