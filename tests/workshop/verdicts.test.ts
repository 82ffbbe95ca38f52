import { expect, test } from 'vitest';
import { checksOf } from '../../src/lib/workshop/check/index.ts';
import { timedInputsOf } from '../../src/lib/workshop/check/inputs.ts';
import { build, LISTED, MISTAKES, SOLUTIONS, STARTERS, STYLES, verdictOn } from './support/judged.ts';

const REMARKS = {
  'add-prompts.cpp': ['check.prompts'],
  'add-files.c': ['check.files'],
  'add-one-line.py': ['check.one-line'],
  'add-last-carry.cpp': ['mistake.last-carry'],
  'subtract-by-length.cpp': ['mistake.subtract-by-length'],
  'multiply-trim.cpp': ['mistake.nothing-for-zero'],
  'divide-small-zeros.py': ['mistake.skipped-zero'],
};

test.each(LISTED)('$name is $verdict', async (entry) => {
  const { kind, input, crash, errors, mistake, notes } = await verdictOn(entry);
  expect({ kind, input }).toEqual({ kind: entry.verdict, input: entry.fails });
  if (entry.line) expect((crash ?? errors![0]).line).toBe(entry.line);
  expect([mistake ?? [], notes].flat().map(({ key }) => key)).toEqual(REMARKS[entry.name] ?? []);
});

// Those in C++ are checked beside g++.
test.each([...SOLUTIONS, ...STYLES].filter(({ language }) => language === 'py'))(
  'the right program $name passes with no note',
  async (entry) => {
    const verdict = await verdictOn(entry);
    expect(verdict).toEqual({ kind: 'passed', runs: verdict.runs, notes: [] });
  },
);

test.each(SOLUTIONS.filter(({ task }) => task === 'fast-multiply'))(
  '$name is right at the largest size',
  async (entry) => {
    const [a, b] = timedInputsOf(await checksOf(entry.task)).at(-1)!;
    const { program } = await build(entry.source, entry.language);
    const { output } = await program.run(`${a}\n${b}\n`, { lines: 1e9, seconds: 250 });
    expect(a).toHaveLength(200_000);
    expect(output.trim() === String(BigInt(a) * BigInt(b))).toBe(true);
  },
);

test.each(STARTERS)('the starter $name compiles and fails', async (entry) => {
  expect(['wrong', 'crashed']).toContain((await verdictOn(entry)).kind);
});

test.each(MISTAKES)('the mistake in $name is named', async (entry) => {
  const verdict = await verdictOn(entry);
  expect(verdict.mistake?.key, JSON.stringify(verdict).slice(0, 400)).toBe(
    `mistake.${entry.name.split('.')[1]}`,
  );
});

test('Python’s own long integers pass, with a note', async () => {
  const source = 'print(int(input()) * int(input()))';
  expect(await verdictOn({ name: 'short', task: 'multiply', language: 'py', source })).toMatchObject({
    kind: 'passed',
    notes: [{ key: 'check.long-integers' }],
  });
});
