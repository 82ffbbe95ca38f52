import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { INCLUDES } from '../../../src/lib/workshop/library/assemble.ts';
import { loadTask, TASKS } from '../../../src/lib/workshop/tasks/index.ts';
import { readTasks } from '../../../src/tooling/tasks/folders.ts';

const EN = '---\ntitle: One\nsummary: The first.\n---\n\nPrint <b>1</b>.\n\n::hint\n\nIt is `1`.\n';
const CPP =
  'int one() {\n  // @solution\n  return 1;\n  // @starter\n  // TODO: count.\n  return 0;\n  // @end\n}\n\nint main() {\n  cout << one();\n}\n';
const PY =
  'def one():\n    # @solution\n    return 1\n    # @starter\n    # TODO: count.\n    return 0\n    # @end\n\n\ndef main():\n    print(one())\n\n\nmain()\n';

const folder = (name, order, edit = (text) => text) => ({
  [`${name}/task.json`]: JSON.stringify({ order, lesson: 'adding' }),
  [`${name}/en.md`]: EN,
  [`${name}/program.cpp`]: edit(CPP),
  [`${name}/program.py`]: edit(PY),
});

function read(changes) {
  const root = mkdtempSync(join(tmpdir(), 'longhand-tasks-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [file, text] of Object.entries({ 'skeleton.c': 'C', ...folder('one', 10), ...changes })) {
    if (text === undefined) continue;
    mkdirSync(dirname(join(root, 'tasks', file)), { recursive: true });
    writeFileSync(join(root, 'tasks', file), text);
  }
  return readTasks(join(root, 'tasks'), 'lessons');
}

describe('the tasks', () => {
  test('come in the order of the course', () => {
    expect(TASKS.map(({ name }) => name).join(' ')).toBe(
      'store compare add add-list subtract multiply-small multiply divide-small divide wide-cells add-decimals round expression factorial sqrt e fast-multiply',
    );
  });

  test.each(TASKS.map(({ name }) => name))('%s is whole', async (name) => {
    const { headings, texts, starters, solutions } = await loadTask(name);
    expect(new Set(Object.values(headings).map(({ summary }) => summary)).size).toBe(4);
    expect(Object.values(texts).map(({ hints }) => hints.length)).toEqual([3, 3, 3, 3]);
    for (const source of [starters.cpp, solutions.cpp]) {
      expect(source.match(/^#include.*/gm)).toEqual(INCLUDES);
      expect(source.replaceAll('long long', '')).not.toMatch(/\b(long|throw)\b/);
    }
    for (const language of ['cpp', 'py']) {
      const program = readFileSync(`src/lib/workshop/tasks/${name}/program.${language}`, 'utf8');
      expect(starters[language].match(/TODO:.*/g)).toEqual(program.match(/TODO:.*/g));
      expect(solutions[language]).not.toMatch(/TODO|@/);
    }
  });

  test.each(['nothing', 'constructor'])('do not include one called %s', async (name) => {
    await expect(loadTask(name)).rejects.toThrow(`There is no task called “${name}”.`);
  });
});

describe('a folder', () => {
  test('is placed by its order, and gets the earlier routines that it calls', async () => {
    const later = folder('a-two', 20, (text) => text.replace(/one/g, 'two').replace('1', 'one() + 1'));
    const [, two] = await read(later);
    expect(two.name).toBe('a-two');
    expect(two.starters.py).toMatch(/def one\(\):\n {4}return 1\n[^]*def two\(\):\n {4}# TODO: count/);
    expect(two.starters.py).not.toContain('one() + 1');
    expect(two.solutions.cpp).toContain('int two() {\n  return one() + 1;\n}');
  });

  test('may have Windows line endings and no translations, and its HTML stays text', async () => {
    const [{ headings, texts }] = await read({ 'one/en.md': `\uFEFF${EN.replaceAll('\n', '\r\n')}` });
    expect(headings.zh).toEqual({ title: 'One', summary: 'The first.' });
    expect(texts.ro.statement).toMatchObject([{ tag: 'p', children: ['Print <b>1</b>.'] }]);
  });

  test('can be made as the manual says', async () => {
    const manual = readFileSync('docs/workshop-tasks.md', 'utf8');
    const [markdown, program] = ['md', 'cpp'].map(
      (kind) => manual.split(`\`\`\`${kind}\n`)[1].split('```')[0],
    );
    const [{ headings, solutions }] = await read({ 'one/en.md': markdown, 'one/program.cpp': program });
    expect(headings.en.title).toBe('Double');
    expect(solutions.cpp).toContain('{\n  return add(a, a);\n}');
  });

  test.each([
    ['Two/task.json', '{}', ': Name a task’s folder like add-list', 'Two'],
    ['one/task.json', undefined, ': This file is missing.'],
    ['one/task.json', '{ order: 1 }', ': Expected property name'],
    ['one/task.json', 'null', ': “order” is a number'],
    ['one/task.json', '{ "order": 1, "lesson": "knitting" }', ': “lesson” is one of overflow, '],
    ['one/task.json', '{ "order": 1, "lessons": "adding" }', ': “lessons” is not one of order, lesson.'],
    ['two/task.json', '{ "order": 10, "lesson": "adding" }', ': The task “one” already has the order 10.'],
    ['one/en.md', undefined, ': This file is missing.'],
    ['one/fr.md', EN, ': Name it after a language'],
    ['one/en.md', EN.replace('The first.', ''), ':3: “summary” needs some text.'],
    ['one/en.md', EN.replace(/Print.*/, ''), ':1: The statement is missing.'],
    ['one/en.md', EN.replace('::hint', ''), ':11: A task needs a hint'],
    ['one/en.md', `${EN}::hint\n`, ':11: This hint is empty.'],
    ['one/en.md', `${EN}\n{{1 +\n`, ':12: This {{ has no }}'],
    ['one/ro.md', `${EN}::hint\nMore.`, ': It needs as many hints as en.md: 1, not 2.'],
    ['one/program.py', undefined, ': This file is missing.'],
    ['one/program.cpp', CPP.replace('@starter', '@start'), ':4: Expected @starter here.'],
    ['one/program.py', PY.replace('@end', ''), ':15: @end is missing.'],
    ['one/program.cpp', CPP.replace('TODO', 'Do'), ':1: The starter needs a comment'],
    ['one/program.cpp', CPP.replace('main', 'start'), ':1: The program needs a function main'],
    ['one/program.cpp', `#include <map>\n${CPP}`, ':1: Leave out #include'],
    ['one/program.cpp', `${CPP}int count;`, ':13: In the starter, this is not a whole function'],
    ['one/program.py', PY.replace('return 1', 'return 1 +'), ':1: In the solution, this is not a whole'],
  ])('fails the build with the file and the cause: %s, %#', async (file, text, cause, path = file) => {
    await expect(read({ [file]: text })).rejects.toThrow(`tasks/${path}${cause}`);
  });

  test('may not define a name again', async () => {
    await expect(read(folder('two', 20))).rejects.toThrow(
      'tasks/two/program.cpp:1: The task “one” already defines “one”.',
    );
  });
});
