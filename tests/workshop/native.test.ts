import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { wantedFor } from '../../src/lib/workshop/check/checks.ts';
import { checksOf } from '../../src/lib/workshop/check/index.ts';
import { inputsOf, spread } from '../../src/lib/workshop/check/inputs.ts';
import { LISTED, MISTAKES, SOLUTIONS, STYLES, verdictOn, type Entry } from './support/judged.ts';

const CHECKED = ['-fsanitize=undefined', '-fno-sanitize-recover', '-D_GLIBCXX_ASSERTIONS'];
const folder = mkdtempSync(join(tmpdir(), 'longhand-'));
afterAll(() => rmSync(folder, { recursive: true }));

function compile({ source, language }: Entry, flags: string[]) {
  const args = ['-w', '-x', language === 'c' ? 'c' : 'c++', '-', '-o', 'program', ...flags];
  return spawnSync('g++', args, { cwd: folder, input: source, encoding: 'utf8' });
}

/** A program that names files gets its input in one, and has its output read from the other. */
function run({ source }: Entry, input: string, timeout = 30_000) {
  const [reads, writes] = [/\w+\.in\b/, /\w+\.out\b/].map((name) =>
    join(folder, name.exec(source)?.[0] ?? 'none'),
  );
  rmSync(writes, { force: true });
  if (/\.in\b/.test(source)) writeFileSync(reads, input);
  const result = spawnSync(join(folder, 'program'), { cwd: folder, input, timeout, encoding: 'utf8' });
  return { ...result, output: result.stdout + (existsSync(writes) ? readFileSync(writes, 'utf8') : '') };
}

const RIGHT = [...STYLES, ...SOLUTIONS];
const entries = [...LISTED, ...MISTAKES, ...RIGHT].filter(({ language }) => language !== 'py');

test.each(entries)('g++ agrees with the verdict on $name', async (entry) => {
  const { kind, given, printed, errors, notes } = await verdictOn(entry);
  if (RIGHT.includes(entry)) expect({ kind, notes }).toEqual({ kind: 'passed', notes: [] });
  const compiled = compile(entry, kind === 'crashed' ? CHECKED : []);
  if (kind === 'not-compiled')
    return expect(compiled.stderr).toMatch(new RegExp(`:${errors![0].line}:\\d+: error`));
  expect(compiled.status, compiled.stderr).toBe(0);

  if (kind === 'wrong') return expect(run(entry, given!).output).toBe(printed);
  if (kind === 'crashed') return expect(run(entry, given!).stderr).toMatch(/runtime error|Assertion/);
  if (kind === 'endless') return expect(run(entry, given!, 1000).error).toMatchObject({ code: 'ETIMEDOUT' });

  const checks = await checksOf(entry.task);
  const inputs = inputsOf(checks);
  const hasPrompts = notes.some(({ key }) => key === 'check.prompts');
  for (const input of [...spread(inputs, 20), inputs.at(-1)!]) {
    const words = run(entry, `${input.join('\n')}\n`)
      .output.trim()
      .split(/\s+/);
    const wanted = wantedFor(checks, input).split('\n');
    expect(hasPrompts ? words.slice(-wanted.length) : words, input.join(' ')).toEqual(wanted);
  }
});
