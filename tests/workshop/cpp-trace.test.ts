import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { cppToolchain } from './support/cpp.ts';

const LIMITS = { lines: 10_000_000 };
const programs = new Map();

async function programIn(path) {
  const source = readFileSync(new URL(path, import.meta.url), 'utf8');
  if (!programs.has(path)) programs.set(path, await cppToolchain().build(source, 'cpp'));
  expect(programs.get(path).errors).toBeUndefined();
  return { source, program: programs.get(path).program };
}

/** Replays a trace, and gives each line with all that was then in sight: arrays as cells, and lists as their values. */
async function replay(path, input) {
  const { source, program } = await programIn(path);
  const [variables, arrays, nodes, moments] = [new Map(), new Map(), new Map(), []];
  const chain = (link, seen = []) =>
    !nodes.has(link) || seen.includes(link)
      ? [nodes.has(link) ? 'ring' : typeof link === 'number' ? 'freed' : link]
      : [nodes.get(link).value, ...chain(nodes.get(link).links.next, [...seen, link])];
  const shown = (value) =>
    value?.array !== undefined
      ? [...arrays.get(value.array)]
      : value?.node !== undefined
        ? chain(value.node)
        : value;
  let call;
  const outcome = await program.trace(input, LIMITS, (lines) => {
    for (const line of lines) {
      call = line.call ?? call;
      for (const name of line.gone ?? []) expect(variables.delete(name)).toBe(true);
      for (const [name, value] of Object.entries(line.set ?? {})) variables.set(name, value);
      for (const { id, length, writes } of line.arrays ?? []) {
        const cells = Object.assign(arrays.get(id) ?? [], Object.fromEntries(writes));
        expect(cells.length).toBeGreaterThanOrEqual(length);
        expect(writes.filter(([index]) => index >= length)).toEqual([]);
        arrays.set(id, cells.slice(0, length));
      }
      for (const [id, index] of line.reads ?? []) expect(arrays.get(id).length).toBeGreaterThan(index);
      for (const node of line.nodes ?? []) nodes.set(node.id, node);
      for (const id of line.freed ?? []) expect(nodes.delete(id)).toBe(true);
      const sight = Object.fromEntries([...variables].map(([name, value]) => [name, shown(value)]));
      moments.push({
        ...line,
        call,
        sight,
        raw: Object.fromEntries(variables),
        text: source.split('\n')[line.line - 1],
      });
    }
  });
  expect(outcome.crash).toBeUndefined();
  expect(moments.map((moment) => moment.printed ?? '').join('')).toBe(outcome.output);
  const all = (text) => moments.filter((moment) => moment.text.includes(text));
  return { moments, output: outcome.output, all, last: (text) => all(text).at(-1) };
}

const codes = (text) => [...text].map((character) => character.charCodeAt(0));

/** For each style: an input, its answer, a line, and what is in sight when that line has last run. */
const STYLES = {
  'add.operators': [
    '95\n7',
    '102',
    'return sum',
    { digits: [5, 9], 'other.digits': [7], 'sum.digits': [2, 0, 1], carry: 0 },
  ],
  'add.recursion': ['95\n7', '102', 'sum +=', { a: codes('95'), i: 1, total: 12, sum: codes('102') }],
  'add-list.sentinel': [
    '95\n7',
    '102',
    'carry /= 10',
    { 'a.head': [null, 5, 9, 'ring'], 'sum.head': [null, 1, 0, 2, 'ring'] },
  ],
  'add-list.std-list': [
    '95\n7',
    '102',
    'carry /= 10',
    { a: [5, 9, 'null'], sum: [2, 0, 1, 'null'], p: ['null'] },
  ],
  'divide-small.deque': ['1207\n12', '100\n7', '<< rest', { a: [1, 2, 0, 7], q: [1, 0, 0], k: 12, rest: 7 }],
  'factorial.table': [
    '5',
    '120',
    'puts',
    { 'f[4]': [4, 2, 0], 'f[5]': [0, 2, 1], length: [1, 1, 1, 1, 2, 3] },
  ],
  'multiply.globals': ['25\n4', '100', 'puts', { s: codes('25'), a: [0, 5, 2], c: [0, 0, 0, 1], lc: 3 }],
  'multiply-small.heap': ['25\n4', '100', 'return n', { digits: [5, 2], product: [0, 0, 1], n: 3 }],
  'subtract.struct': [
    '3\n100',
    '-97',
    'puts',
    { 'b.d': [0, 0, 1], 'c.d': [7, 9], 'c.len': 2, negative: 'true' },
  ],
};

test('every style is tried', () => {
  const files = readdirSync(new URL('styles', import.meta.url)).filter((file) => file.endsWith('.cpp'));
  expect(files.sort()).toEqual(
    Object.keys(STYLES)
      .map((name) => `${name}.cpp`)
      .sort(),
  );
});

test.each(Object.entries(STYLES))('%s is traced', async (name, [input, answer, text, sight]) => {
  const { output, last } = await replay(`styles/${name}.cpp`, input);
  expect(output).toBe(`${answer}\n`);
  expect(last(text).sight).toMatchObject(sight);
});

test('a parameter is the array that was passed, and a pointer walks along it', async () => {
  const { all, last } = await replay('styles/multiply-small.heap.cpp', '25\n4');
  expect(last('return n').raw.product).toEqual(last('int n = multiply').raw.c);
  const { array } = last('return n').raw.digits;
  expect(all('carry += *p').map(({ raw, reads }) => [raw.p, reads])).toEqual([
    [{ array }, [[array, 0]]],
    [{ array, at: 1 }, [[array, 1]]],
  ]);
});

test('each turn of a loop on one line is a step, with its index still on its cell', async () => {
  const { all } = await replay('styles/multiply.globals.cpp', '25\n4');
  expect(all('a[i] = s').map(({ sight, arrays }) => [sight.i, arrays?.[0].writes.at(-1)])).toEqual([
    [1, [1, 5]],
    [2, [2, 2]],
    [3, undefined],
  ]);
});

test('calls have their names and depths, and the last picture is from before the destructors', async () => {
  const { all, moments } = await replay('styles/add.recursion.cpp', '5\n7');
  expect(all('sum +=').map(({ call }) => call)).toEqual([3, 2].map((depth) => ({ name: 'add', depth })));
  expect(moments.at(-1).sight).toEqual({ a: codes('5'), b: codes('7'), sum: codes('12') });
});

test('a new node is unset until each field is written, and a deleted one is freed', async () => {
  const { all } = await replay('styles/add-list.sentinel.cpp', '5\n7');
  expect(all('new Node')[0].nodes).toMatchObject([{ value: null, links: { prev: 'unset', next: 'unset' } }]);
  expect(all('delete first')[0].sight.first).toEqual(['freed']);
});

describe('sights.cpp', () => {
  let run;
  beforeAll(async () => void (run = await replay('cpp/sights.cpp', '3 5 6 0')), 300_000);

  test('shows each kind of variable', () => {
    expect(run.last('// last').sight).toEqual({
      n: 4,
      wide: '-9000000000000000001',
      wider: String(2n ** 100n),
      flag: 'true',
      half: 49.5,
      sized: [0, 6, 5],
      cleared: [],
      small: [0, 7],
      pile: [4],
      'rows[0]': [1, 2],
      'rows[1]': [9, 2],
      a: [4],
      b: [2, 4, 6],
      node: [7, 'freed'],
    });
  });

  test('keeps to scopes', () => {
    expect(run.last('// inner').sight.n).toBe(99);
    expect(run.last('// counted').sight).toEqual({ calls: 3, '*length': 3 });
    expect(run.last('// lambda').sight).toEqual({ n: 4, k: 1 });
  });

  test('a vector keeps its id when it is swapped or returned', () => {
    expect(run.last('// swapped').raw.b).toEqual(run.last('vector<int> a{').raw.a);
    expect(run.last('// last').raw.b).toEqual(run.last('cell *= 2').raw.v);
  });

  test('a loop that only clears an array is one step', () => {
    expect([run.all('i < 1000').length, run.all('// clearing').length]).toEqual([1, 0]);
  });

  test('a million lines come in batches, of which the first is small', async () => {
    const sizes = [];
    const { program } = await programIn('cpp/sights.cpp');
    await program.trace('1 500000', LIMITS, (lines) => sizes.push(lines.length));
    expect(sizes[0]).toBeLessThanOrEqual(256);
    expect(sizes.reduce((sum, size) => sum + size)).toBeGreaterThan(1_000_000);
  });
});
