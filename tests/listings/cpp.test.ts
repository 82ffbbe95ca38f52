import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { listingFor } from '../../src/lib/listings/index.ts';
import { filesIn, listingNameOf } from '../../src/tooling/listings/files.ts';
import { compile, programFor, runEngine, spell } from './harness.ts';
import { TABLE } from './table.ts';

const BASES = [10, 2, 1e9];
/** These stop the program at an overflow, or an index out of range. */
const TRAPS = ['-ftrapv', '-D_GLIBCXX_ASSERTIONS'];

const files = filesIn('src/lib/listings/cpp', /\.cpp$/)
  .map(listingNameOf)
  .map((file) => {
    const [routine, layout = 'array'] = file.split('.').slice(0, -1);
    return { file, routine, onList: layout === 'list', ...listingFor(routine, 'cpp', layout)! };
  });
const listings = files
  .filter(({ routine }) => routine in TABLE)
  .map((listing, index) => ({ ...listing, ...TABLE[listing.routine], index }));

const folder = mkdtempSync(join(tmpdir(), 'longhand-listings-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('every listing has a row in the table, and every row a listing', () => {
  expect(new Set(files.map(({ routine }) => routine))).toEqual(new Set(Object.keys(TABLE)));
});

test('the text that Copy gives compiles alone', async () => {
  for (const { file, text } of files) writeFileSync(join(folder, file), text);
  const halves = [0, 1].map((half) => files.filter((_, index) => index % 2 === half).map(({ file }) => file));
  const runs = Promise.all(halves.map((half) => compile(folder, '-fsyntax-only', ...half)));
  await expect(runs).resolves.toBeDefined();
}, 120_000);

describe('against the engine', () => {
  beforeAll(async () => {
    writeFileSync(join(folder, 'program.cc'), programFor(listings));
    await compile(folder, ...TRAPS, 'program.cc', '-o', 'program');
  });

  describe.each(listings)('$file', (listing) => {
    const sample = (base: number) =>
      fc.sample(listing.inputs(base), { seed: 4786, numRuns: listing.cases ?? 400 });

    test.each(listing.bases ?? BASES)('gives the same answers in base %i', (base) => {
      const cases = sample(base);
      const lines = cases.map((inputs) => inputs.map(spell).join(' '));
      const args = [listing.index, base, cases.length].map(String);
      const options = { input: lines.join('\n'), encoding: 'utf8', timeout: 30_000 } as const;
      const answers = execFileSync(join(folder, 'program'), args, options).split('\n');
      cases.forEach((inputs, index) => {
        expect(answers[index].trim(), JSON.stringify(inputs)).toBe(runEngine(listing, base, inputs).answer);
      });
    });

    test('lights a line for every step, and names the live variables', () => {
      const [base] = listing.bases ?? BASES;
      const steps = sample(base).flatMap((inputs) => runEngine(listing, base, inputs).steps);
      const labels = new Set(steps.map((step) => step.line ?? step.kind));
      expect([...labels, 'return'].filter((label) => !listing.marks[label]?.length)).toEqual([]);
      // A label that no input reaches would be a line of C++ that was never tried.
      expect(Object.keys(listing.marks).filter((label) => label !== 'return' && !labels.has(label))).toEqual(
        [],
      );

      const code = listing.lines.flat().filter(({ tone }) => tone !== 'comment');
      const names = new Set(code.flatMap(({ text }) => text.match(/\w+/g) ?? []));
      const fields = steps.flatMap((step) => Object.entries(step));
      const variables = new Set(
        fields.filter(([, value]) => typeof value === 'number').map(([name]) => name),
      );
      // What trim counts is shown as `zeros`, though C++ has no use for it.
      if (names.has('trim')) names.add('zeros');
      expect([...variables].filter((name) => !names.has(name))).toEqual([]);
    });
  });
});
