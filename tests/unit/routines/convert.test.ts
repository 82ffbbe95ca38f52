import { expect, test } from 'vitest';
import { basesFor } from '../../../src/lib/common/options.ts';
import { evaluate, steps } from '../../../src/lib/index.ts';
import { figureText } from '../../../src/lib/language/numerals.ts';
import { PART } from '../../../src/lib/routines/rebase.ts';
import { record } from '../../../src/lib/trace/record.ts';
import { checkRun } from '../support/check-run.ts';
import { cellsIn, sentenceOf } from '../support/live-run.ts';
import { routinesOf } from '../support/step-names.ts';

test.each([
  ['13', { mode: 'integer', base: 2 }, 'convert-in convert-out calculate'],
  ['13', { mode: 'integer', base: 2, load: 'integer' }, 'load-integer convert-out calculate'],
  ['13 + 5', { mode: 'integer', base: 2 }, 'typed-number add-carry calculate'],
] as const)('%s with %j goes through the right routines', (q, options, routines) => {
  expect(routinesOf(q, options)).toBe(routines);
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
  [[7, 200, 3], 2, 256, '(3.200|7)₂₅₆'],
])('cells %j with %i places in base %i are written %s', (cells, scale, base, text) => {
  const digits = { length: cells.length, digitAt: (place: number) => cells[place] ?? 0 };
  expect(figureText({ negative: false, digits, scale }, base)).toBe(text);
});
