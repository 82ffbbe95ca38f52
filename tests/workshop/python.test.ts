import { describe, expect, test } from 'vitest';
import { MOST_OUTPUT } from '../../src/lib/workshop/program.ts';
import { pythonProgram, pythonToolchain } from './support/python.ts';

const LIMITS = { lines: 200_000 };
const LONG = '1234567890'.repeat(6);
const run = async (source, input = '', limits = LIMITS) => (await pythonProgram(source)).run(input, limits);

describe('building', () => {
  test.each([
    ['a = 1\nif a\n  pass', 2, 5, /^SyntaxError: expected ':'/],
    ['if 1:\nprint(1)', 2, 1, /^IndentationError/],
    ['a = 1\nreturn a', 2, 1, /outside function/],
  ])('%j has an error at its line and column', async (source, line, column, text) => {
    const errors = [{ line, column, text: expect.stringMatching(text) }];
    expect(await pythonToolchain().build(source, 'py')).toEqual({ errors });
  });

  test('an earlier program still runs after another is built', async () => {
    const [first, second] = [await pythonProgram('print(1)'), await pythonProgram('print(2)')];
    await pythonToolchain().build('(', 'py');
    const outcomes = await Promise.all([second, first].map((program) => program.run('', LIMITS)));
    expect(outcomes.map(({ output }) => output)).toEqual(['2\n', '1\n']);
  });

  test('counting changes the meaning of nothing', async () => {
    const source = `"""Text."""
from __future__ import annotations
from dataclasses import dataclass
@dataclass
class A:
    """Ă"""
    digits: list[int]
    def __hidden(self): return [x for x in self.digits if x]
    def shown(self): return self.__hidden()
for i in range(3):
    for j in []: pass
    else: continue
    print("never")
match A([0, 1]).shown():
    case [x]: print(__doc__, A.__doc__, x, (lambda: 0)(), f"{i:>{i}}", "%d" % i, "😀")`;
    const program = await pythonProgram(source);
    const wanted = { output: 'Text. Ă 1 0  2 2 😀\n' };
    expect(await program.run('', LIMITS)).toMatchObject(wanted);
    expect(await program.trace('', LIMITS, () => {})).toMatchObject(wanted);
  });
});

describe('input and output', () => {
  test.each([
    ['print(input("a: "), input())', 'a: 12 34\n'],
    ['import sys\nprint(*sys.stdin.read().split())', '12 34\n'],
    ['import sys\nsys.stdout.buffer.write(sys.stdin.buffer.readline())', '12\n'],
    ['print(*map(int, open(0)))', '12 34\n'],
    ['import os\nos.write(1, os.read(0, os.fstat(0).st_size))', '12\n34\n'],
    ['print(1)\nexit()\nprint(2)', '1\n'],
    ['import sys\nprint(1, file=sys.stderr)\nif __name__ == "__main__": print(2)', '2\n'],
    [
      'import threading\nthreading.stack_size(2**26)\nthreading.Thread(target=lambda: print(1)).start()',
      '1\n',
    ],
    ['print(len(str(10**5000)))', '5001\n'],
  ])('%j', async (source, output) => {
    const outcome = await run(source, '12\n34\n');
    expect([outcome.output, outcome.crash, outcome.usedFiles]).toEqual([output, undefined, false]);
  });

  test('a file that is read holds the input, and one that is written is output, closed or not', async () => {
    const outcome = await run(
      'f = open("sum.out", "w")\nf.write(open("sum.in").read())\nprint("first")',
      '12\n',
    );
    expect(outcome).toMatchObject({ output: 'first\n12\n', usedFiles: true });
  });
});

test('each run starts fresh', async () => {
  const program = await pythonProgram(`import builtins, json, math, sys
print("seen" in globals(), len("ab"), math.pi > 3, sys.getrecursionlimit(), input())
seen = math.pi = 0
sys.setrecursionlimit(50)
sys.stdout.flush()
sys.stdin.close()
builtins.len = builtins.isinstance = json.dumps = sys.stdout = None`);
  for (const input of ['1', '2'])
    expect((await program.run(input, LIMITS)).output).toBe(`False 2 True 1000 ${input}\n`);
});

test.each([
  ['a = [1]\ni = 3\nprint(a[0], a[i + 1])', { kind: 'index', line: 3, name: 'a', index: 4, size: 1 }],
  [
    'class A:\n  def f(self):\n    self.d = []\n    self.d[len(self.d)] += 1\nA().f()',
    { kind: 'index', line: 4, name: 'self.d', index: 0, size: 0 },
  ],
  ['a = []\na.pop()', { kind: 'empty', line: 2, name: 'a' }],
  ['p = None\np.next = 1', { kind: 'null', line: 2, name: 'p' }],
  ['k = 0\nprint(1 // k)', { kind: 'division', line: 2, name: 'k' }],
  ['def f():\n  carry += 1\nf()', { kind: 'unset', line: 2, name: 'carry' }],
  ['print(cary)', { kind: 'unset', line: 1, name: 'cary' }],
  ['\nraise ValueError("no")', { kind: 'other', line: 2, text: 'ValueError: no' }],
  ['input()', { kind: 'other', line: 1, text: 'EOFError: EOF when reading a line' }],
])('%j crashes', async (source, crash) => {
  const program = await pythonProgram(source);
  expect((await program.run('', LIMITS)).crash).toEqual(crash);
  expect((await program.trace('', LIMITS, () => {})).crash).toEqual(crash);
});

describe('what has no end', () => {
  const DEEP = 'import sys, functools\nsys.setrecursionlimit(10**7)\n';
  test.each([
    ['while True:\n  try:\n    while True: pass\n  except: pass', 'loop', 3],
    ['while True: continue', 'loop', 1],
    ['import itertools\nsum(1 for _ in itertools.count())', 'loop', 2],
    ['\nprint(9**9**9)', 'loop', 2],
    ['a = []\nwhile True: a.append([0] * 10**7)', 'memory', 2],
    ['def f():\n  f()\nf()', 'recursion', 2],
    [`${DEEP}def f(): f()\nf()`, 'recursion', 3],
    [`${DEEP}f = functools.cache(lambda n: f(n + 1))\nf(0)`, 'recursion', 3],
  ])('%j', async (source, kind, line) => {
    expect((await run(source)).crash).toEqual({ kind, line });
  });

  test('a flood of output is cut at the limit', async () => {
    const { output, crash } = await run('while True:\n  try: print("a" * 999)\n  except: pass');
    expect([output.length, crash]).toEqual([MOST_OUTPUT, { kind: 'output', line: 2 }]);
  });

  test('lines are counted exactly, and not at all when the run is timed', async () => {
    const program = await pythonProgram('for i in range(10):\n  x = i');
    expect((await program.run('', { lines: 21 })).crash).toBeUndefined();
    expect((await program.run('', { lines: 20 })).crash?.kind).toBe('loop');
    expect((await program.run('', { lines: 1, seconds: 9 })).crash).toBeUndefined();
    expect((await run('while True: pass', '', { lines: 1, seconds: 1 })).crash).toEqual({
      kind: 'loop',
      line: 1,
    });
  });

  test('Stop ends a run and those that wait, and the program can be run again', async () => {
    const program = await pythonProgram('print(sum(range(int(input()))))');
    const runs = Promise.allSettled([program.run('1000000000000', LIMITS), program.run('3', LIMITS)]);
    setTimeout(() => pythonToolchain().stop(), 50);
    expect((await runs).map(({ reason }) => reason?.name)).toEqual(['AbortError', 'AbortError']);
    expect((await program.run('4', LIMITS)).output).toBe('6\n');
  });
});

describe('long integers', () => {
  const used = async (source) => {
    const { crash, usedLongIntegers } = await run(source, `${LONG}\n${LONG}\n`);
    expect(crash).toBeUndefined();
    return usedLongIntegers;
  };

  test.each([
    'print(int(input()))',
    'print(int(input()) + int(input()))',
    'a, b = map(int, open(0))\nprint((a > b) - (a < b))',
    'print(eval(input() + "*2") % 10)',
    'import math\nprint(math.factorial(100))',
    'from math import factorial as f\nprint(f"{f(100)}")',
    'import math\nprint("%d" % math.isqrt(10**100))',
    'from decimal import Decimal\nprint(Decimal(input()) > 1)',
    'from fractions import Fraction\nprint(Fraction(input()) > 1)',
    'n = 7**99\nwhile n:\n  print(n % 10)\n  n //= 10',
  ])('%j is noticed', async (source) => expect(await used(source)).toBe(true));

  test.each([
    'print(*[int(ch) for ch in input()], *map(int, input()))',
    'cell = int(input()[:18])\nprint(divmod(cell * cell, 10**18))',
    'text = ""\nfor ch in input():\n  text += ch\nprint(int(text))',
    'terms, f = 1, 1\nwhile f < 10**300:\n  terms += 1\n  f *= terms\nprint(terms)',
  ])('%j is not', async (source) => expect(await used(source)).toBe(false));
});
