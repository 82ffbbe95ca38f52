import { expect, test } from 'vitest';
import { basesFor, CHOICES, type Options } from '../../src/lib/common/options.ts';
import { evaluate, steps } from '../../src/lib/index.ts';
import { figureText } from '../../src/lib/language/numerals.ts';
import { PART } from '../../src/lib/routines/rebase.ts';
import { record } from '../../src/lib/trace/record.ts';
import { checkRun } from './support/check-run.ts';
import { cellsIn, sentenceOf } from './support/live-run.ts';

/** The routines that yield steps, in order, each named once for a run of them. */
function routinesOf(q: string, options?: Options) {
  const names = checkRun(q, options).steps.map((step) => step.routine);
  return names.filter((name, at) => name !== names[at - 1]).join(' ');
}

test('75034002876 is cut into cells of three, and its inner cells print with their zeros', () => {
  const { timeline, result } = checkRun('75034002876', { base: 1000 });
  const all = Array.from({ length: timeline.length }, (_, index) => timeline.seek(index).step);
  const field = (name: string, ...kinds: string[]) =>
    all.filter((step) => kinds.includes(step.kind)).map((step) => (step as Record<string, unknown>)[name]);
  expect(field('cell', 'store')).toEqual([876, 2, 34, 75]);
  expect(field('piece', 'top', 'inner')).toEqual(['75', '034', '002', '876']);
  expect(result?.value).toBe('75034002876');
});

test.each([
  ['82534', {}, 'load-text print-text calculate'],
  ['82534', { load: 'integer' }, 'load-integer print-text calculate'],
  ['82534', { load: 'copy' }, 'load-copy print-text calculate'],
  ['-1.5', {}, 'load-number load-text load-number print-text print-number calculate'],
  ['13', { mode: 'integer', base: 2 }, 'convert-in convert-out calculate'],
  ['13', { mode: 'integer', base: 2, load: 'integer' }, 'load-integer convert-out calculate'],
  ['13 + 5', { load: 'integer' }, 'add-carry calculate'],
  ['13 + 5', { mode: 'integer', base: 2 }, 'typed-number add-carry calculate'],
] as const)('%s with %j goes through the right routines', (q, options, routines) => {
  expect(routinesOf(q, options)).toBe(routines);
});

test('a mode rounds a lone number between its loading and its printing', () => {
  for (const mode of ['fixed', 'float'] as const)
    expect(routinesOf('27.678', { mode, precision: 2 })).toMatch(/load-text.*round-decimal.*print-text/);
});

test('the cells that were seen being loaded are the ones that are printed', () => {
  const timeline = record('82534');
  const loaded = timeline.seek(0).shown.a;
  expect(timeline.seek(timeline.length - 2).shown.result).toBe(loaded);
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

test.each(basesFor('integer').filter((base) => !/^10+$/.test(String(base))))(
  'base %i holds the right cells, whether a number is converted whole or in parts',
  (base) => {
    const options = { mode: 'integer', base } as const;
    const [digits, cells] = [10n ** BigInt(PART.digits), BigInt(base) ** BigInt(PART.cells)];
    for (const n of [0n, digits - 1n, digits, cells - 1n, cells, digits ** 4n + 1n, 7n ** 1500n]) {
      const timeline = record(`${n} + 0`, { ...options, detail: 'operations' });
      const { digits: held } = timeline.seek(0).shown.a as { digits: Parameters<typeof cellsIn>[0] };
      expect(cellsIn(held).reduceRight((sum, cell) => sum * BigInt(base) + BigInt(cell), 0n)).toBe(n);
      expect(timeline.ending?.outcome?.value).toBe(String(n));
    }
    expect(checkRun('-70000', options).result?.value).toBe('-70000');
  },
);

test('a long number is converted in one step each way', () => {
  expect(routinesOf('9'.repeat(70), { mode: 'integer', base: 2 })).toBe('rebase calculate');
});

test('long hexadecimal and binary numbers are read exactly', () => {
  const n = 3n ** 9000n;
  expect(evaluate(`0x${n.toString(16)}`).value).toBe(String(n));
  expect(evaluate(`0b${n.toString(2)}`, { mode: 'integer', base: 7 }).value).toBe(String(n));
});

test('a typed number’s step opens into its conversion, and the result shows in both bases', () => {
  const options = { mode: 'integer', base: 2 } as const;
  const texts = [...steps('13 + 1.0e1', options)].map((step) => step.text);
  expect(texts[0]).toBe('In base 2, 13 is 1101₂.');
  expect(texts.at(-1)).toMatch(/= 23\b.*10111₂/);
  const opened = record('13 + 1.0e1', options, { open: 1 });
  expect(opened.length).toBe(5);
  expect(sentenceOf(opened.seek(1))).toContain('10 = 5 × 2 + 0');
});

test.each([
  [[1, 0, 1], 4, 2, '0.0101₂'],
  [[1, 1], -2, 2, '1100₂'],
  [[10, 1], 1, 16, '(1.A)₁₆'],
  [[7, 200, 3], 2, 256, '(3.200:7)₂₅₆'],
])('cells %j with %i places in base %i are written %s', (cells, scale, base, text) => {
  const digits = { length: cells.length, digitAt: (place: number) => cells[place] ?? 0 };
  expect(figureText({ negative: false, digits, scale }, base)).toBe(text);
});
