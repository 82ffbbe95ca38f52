import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pythonProgram } from './support/python.ts';

const style = (name) => readFileSync(`tests/workshop/styles/${name}.py`, 'utf8');

/** Traces a program, and plays the lines into the variables that they leave. */
async function traced(source, input = '', limit = 100_000) {
  const batches = [];
  const outcome = await (
    await pythonProgram(source)
  ).trace(input, { lines: limit }, (batch) => batches.push(batch));
  const lines = batches.flat();
  const [variables, arrays, nodes] = [{}, new Map(), new Map()];
  const valueOf = (value) => (value?.array ? arrays.get(value.array) : value);
  const states = lines.map((line) => {
    for (const name of line.gone ?? []) delete variables[name];
    Object.assign(variables, line.set);
    for (const { id, length, isText, writes } of line.arrays ?? []) {
      const cells = [...(arrays.get(id) ?? [])].slice(0, length);
      for (const [index, cell] of writes) cells[index] = isText ? String.fromCharCode(cell) : cell;
      expect(Object.keys(cells)).toHaveLength(length);
      arrays.set(id, cells);
    }
    for (const node of line.nodes ?? []) nodes.set(node.id, node);
    for (const id of line.freed ?? []) nodes.delete(id);
    return Object.fromEntries(Object.entries(variables).map(([name, value]) => [name, valueOf(value)]));
  });
  return { outcome, batches, lines, states, nodes, last: states.at(-1) };
}

test.each([
  ['multiply.operators', '12\n9\n', '108\n', { 'a.digits': [2, 1], 'product.digits': [8, 0, 1] }],
  ['add.recursion', '95\n7\n', '102\n', { a: ['9', '5'], answer: ['1', '0', '2'] }],
  ['factorial.globals', '5\n', '120\n', { cells: [0, 2, 1], size: 3 }],
  ['add-list.nodes', '95\n7\n', '102\n', {}],
])('%s is followed to its answer', async (name, input, output, variables) => {
  const { outcome, lines, last } = await traced(style(name), input);
  expect(outcome).toEqual({ output, usedFiles: false, usedLongIntegers: false });
  expect(lines.map(({ printed = '' }) => printed).join('')).toBe(output);
  expect(last).toMatchObject(variables);
});

test('each kind of value is shown as what it is', async () => {
  const { last } = await traced(`from collections import deque
n, big, flag, none, word = 7, 2**64, True, None, "abc"
text, characters, queue, gaps = "-1.5", list("12"), deque([1]), [None, 2]
for ch in text: pass
rows, pair = [[1], [2, 3]], (1, "a")
queue.appendleft(9)
characters[0] = int(characters[0])`);
  expect(last).toEqual({
    ...{
      n: 7,
      big: '18446744073709551616',
      flag: 'True',
      none: 'None',
      word: "'abc'",
      ch: "'5'",
      pair: "(1, 'a')",
    },
    ...{
      text: [...'-1.5'],
      characters: [1, 2],
      queue: [9, 1],
      gaps: [null, 2],
      'rows[0]': [1],
      'rows[1]': [2, 3],
    },
  });
});

test('a line tells what it read and wrote, even if the cell keeps its value', async () => {
  const { lines } = await traced('a = [0, 5]\ns = "07"\nb = a\nb[0] = a[-1] * int(s[0])');
  expect(lines.at(-1)).toEqual({
    line: 4,
    arrays: [{ id: 1, length: 2, writes: [[0, 0]] }],
    reads: [
      [1, 1],
      [2, 0],
    ],
  });
});

test('a comprehension is one line, and a loop on one line is one for each turn', async () => {
  const { lines } = await traced('a = [x for x in range(3)]\nfor x in a: print(x)');
  expect(lines.map(({ line, printed = '' }) => `${line}:${printed}`)).toEqual([
    '1:',
    '2:0\n',
    '2:1\n',
    '2:2\n',
    '2:',
  ]);
});

test('calls are left by return, by yield and by an exception', async () => {
  const { lines, states } = await traced(`def fail(k):
    raise ValueError
def digits():
    yield 1
try:
    fail(3)
except ValueError:
    k = 4
total = sum(digits())`);
  const calls = lines.flatMap(({ call }) => (call ? [`${call.name} ${call.depth}`] : []));
  expect(calls).toEqual(['main 1', 'fail 2', 'main 1', 'digits 2', 'main 1', 'digits 2', 'main 1']);
  expect(states[lines.findIndex(({ line }) => line === 2)]).toEqual({ k: 3 });
  expect(states.at(-1)).toEqual({ k: 4, total: 1 });
});

test('nodes are linked under their own names, and freed when nothing holds them', async () => {
  const { last, nodes } = await traced(`class Cell:
    def __init__(self, digit, after=None):
        self.digit, self.after = digit, after
head = Cell(1, Cell(2, Cell(3)))
head.after = head.after.after
p = head
while p: p = p.after`);
  expect(last).toEqual({ head: { node: 3 }, p: { node: 'null' } });
  expect([...nodes.values()]).toEqual([
    { id: 1, value: 3, links: { after: 'null' } },
    { id: 3, value: 1, links: { after: 1 } },
  ]);
});

test('what goes to a file is shown at the line that wrote it', async () => {
  const { lines } = await traced('f = open("out", "w")\nf.write("1")\nf.close()');
  expect(lines.map(({ printed }) => printed)).toEqual([undefined, '1', undefined]);
});

test('the first line comes alone, and the last is the one that crashed', async () => {
  const { batches, lines } = await traced('def f(a):\n  return a[2]\nb = [1]\nf(b)\nb = 0');
  expect([batches[0].length, lines.at(-1).line]).toEqual([1, 2]);
});

test('an endless run is traced up to its limit', async () => {
  const { outcome, lines } = await traced('i = 0\nwhile True:\n  i += 1', '', 5000);
  expect([outcome.crash?.kind, lines.length]).toEqual(['loop', 5000]);
});
