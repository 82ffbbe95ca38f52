import { afterEach, describe, expect, test, vi } from 'vitest';
import { checkProgram, checksOf, limitsFor, sampleOf } from '../../../src/lib/workshop/check/index.ts';
import { inputsOf } from '../../../src/lib/workshop/check/inputs.ts';
import { isAllowed } from '../../../src/lib/workshop/check/items.ts';
import { MODELS } from '../../../src/lib/workshop/check/mistakes/index.ts';
import { TASKS } from '../../../src/lib/workshop/tasks/index.ts';
import { check, difference, eTo, hastyE, product, RIGHT, scripted, sum } from './support/scripted.ts';
import type { Script } from './support/scripted.ts';

const keysOf = (verdict) => verdict.notes.map((note) => note.key);

describe.each(Object.entries(RIGHT))('the checks of %s', (task, right) => {
  test('pass a right program, and fail one that prints nothing or always 0, naming no mistake', async () => {
    expect(await check(task, right)).toMatchObject({ kind: 'passed', notes: [] });
    for (const output of ['', '0'])
      expect(await check(task, () => output)).toMatchObject({ kind: 'wrong', mistake: undefined });
  });

  test('hold only allowed inputs and known mistakes, and reach the largest size', async () => {
    const checks = await checksOf(task);
    const inputs = inputsOf(checks);
    expect(inputs).toEqual(inputsOf(checks));
    expect(inputs.length).toBeGreaterThan(checks.items.length > 1 ? 300 : 100);
    expect([checks.sample, ...(checks.edges ?? [])].filter((input) => !isAllowed(checks, input))).toEqual([]);
    expect(Object.keys(MODELS)).toEqual(expect.arrayContaining(checks.mistakes));
    checks.items.forEach((item, i) => {
      const sizes = inputs.map((input) => ('most' in item ? +input[i] : input[i].replace(/\D/g, '').length));
      expect(Math.max(...sizes)).toBeGreaterThanOrEqual('most' in item ? item.most : item.digits);
    });
    const { input, wanted } = sampleOf(checks);
    expect(wanted).toBe(String(right(input.split('\n'))));
  });
});

test('every task has a right program above', () => {
  expect(Object.keys(RIGHT).sort()).toEqual(TASKS.map(({ name }) => name).sort());
});

test('e is tried at every length at which the series stops too early', async () => {
  const lengths = Array.from({ length: 300 }, (_, i) => i + 1).filter((p) => hastyE(p) !== eTo(p));
  expect(lengths).toContain(12);
  expect(inputsOf(await checksOf('e')).map(Number)).toEqual(expect.arrayContaining(lengths));
});

test('progress runs from nothing to all', async () => {
  const heard: number[] = [];
  await checkProgram(scripted(sum), await checksOf('add'), (done, total) => heard.push(done / total));
  expect([heard[0], heard.at(-1)]).toEqual([0, 1]);
});

describe('shrinking', () => {
  test.each<[string, Script, number]>([
    ['add', (words) => BigInt.asUintN(64, sum(words)), 21],
    ['add', (words) => (words[1].length > 60 ? 0 : sum(words)), 62],
    ['multiply', (words) => (/77/.test(words[0]) ? -1 : product(words)), 3],
    ['add-decimals', (words) => (/\.\d{5}/.test(words[0]) ? 'x' : RIGHT['add-decimals'](words)), 7],
    ['expression', (words) => (/\*.*\*.*\*/.test(words[0]) ? 'x' : RIGHT.expression(words)), 7],
  ])('finds a short failure of %s in a bounded number of runs', async (task, script, length) => {
    const verdict = await check(task, script);
    expect(verdict.input!.replace(/[\n.]/g, '').length).toBeLessThanOrEqual(length);
    expect(verdict.runs).toBeLessThan(1100);
  });

  test('finds the first count that fails, between those that are tried', async () => {
    const verdict = await check('factorial', (words) => String(RIGHT.factorial(words)).slice(-300));
    expect(verdict.input).toBe('167');
  });

  test('takes the verdict from the smallest input', async () => {
    const verdict = await check('add', (words) => {
      if (words[0].length > 95) return { crash: { kind: 'index' } };
      return words[0].length > 70 ? 'x' : sum(words);
    });
    expect(verdict).toMatchObject({ kind: 'wrong', input: `1${'0'.repeat(70)}\n0`, crash: undefined });
  });

  test('spends few lines on a program that does not end', async () => {
    let spent = 0;
    const verdict = await check('add', (words, _, { lines }) => {
      if (words[0].length < 7) return sum(words);
      spent += lines;
      return { crash: { kind: 'loop' } };
    });
    expect(verdict).toMatchObject({ kind: 'endless', input: '1000000\n0' });
    expect(spent).toBeLessThan(5 * limitsFor('0').lines);
  });

  test('does not take a slow run for an endless one', async () => {
    const verdict = await check('add', (words, _, { lines }) =>
      words[0].length > 70 || lines < 2e6 ? { crash: { kind: 'loop' } } : sum(words),
    );
    expect(verdict.input!.split('\n')[0].length).toBeGreaterThan(70);
  });
});

describe('prompts', () => {
  const quotient = ([a, b]: string[]) => BigInt(a) / BigInt(b);
  const rest = ([a, b]: string[]) => BigInt(a) % BigInt(b);

  test.each<[string, Script]>([
    ['add', (words) => `Sum: ${sum(words)}`],
    ['add', (words) => `Enter a:Enter b:${sum(words)}`],
    ['add', (words) => `Enter 2 numbers:\n${sum(words)}\nPress 1 to go on.`],
    ['add', (words) => `请输入第1个数：请输入第2个数：和为${sum(words)}。`],
    ['add', (words) => `> > ${sum(words)}`],
    ['subtract', (words) => `${words[0]}-${words[1]}=${difference(words)}`],
    ['compare', (words) => `Result (-1, 0 or 1): ${RIGHT.compare(words)}`],
    ['store', (words) => `${words[0]} is ${RIGHT.store(words)}`],
    ['divide', (words) => `Quotient: ${quotient(words)}, remainder: ${rest(words)}.`],
    ['divide', (words) => `a=b=${quotient(words)}\n${rest(words)}`],
    ['factorial', (words) => `${words[0]}! = ${RIGHT.factorial(words)}`],
    ['expression', (words) => `${words[0]} = ${RIGHT.expression(words)}`],
    ['add-decimals', (words) => `${words[0]} + ${words[1]} = ${RIGHT['add-decimals'](words)}`],
    ['e', (words) => `e to ${words[0]} places is ${RIGHT.e(words)}`],
  ])('are set aside in %s, with a note: %s', async (task, script) => {
    const verdict = await check(task, script);
    expect([verdict.kind, ...keysOf(verdict)]).toEqual(['passed', 'check.prompts']);
  });

  test.each<[string, Script]>([
    ['add', (words) => `Sum: -${sum(words)}`],
    ['add', (words) => `- ${sum(words)}`],
    ['add', (words) => `Sum: 0${sum(words)}`],
    ['add', (words) => `Sum: 0 ${sum(words)}`],
    ['add', (words) => `Sum: ${sum(words)}.5`],
    ['add', (words) => `Sum: \0${sum(words)}`],
    ['add', (words) => `:${sum(words)}`],
    ['add', (words) => `Sum: ${sum(words)} or ${sum(words) + 1n}`],
    ['add', (words) => `Sum: ${sum(words)}${sum(words) === 100n ? 'x' : ''}`],
    ['add', (words) => `Enter 2 numbers: ${sum(words) === 2n ? '' : sum(words)}`],
    ['add', (words) => `${words[0]} + ${words[1]} = ${words[1] === '0' ? '' : sum(words)}`],
    ['subtract', (words) => `Result: ${String(difference(words)).replace('-', '')}`],
    ['divide', (words) => `Remainder: ${rest(words)} Quotient: ${quotient(words)}`],
    ['divide', (words) => `Answer: ${quotient(words)}${rest(words)}`],
  ])('hide no wrong answer to %s: %s', async (task, script) => {
    expect((await check(task, script)).kind).toBe('wrong');
  });

  test('do not hide a mistake', async () => {
    const verdict = await check('add', (words) => {
      const width = Math.max(words[0].length, words[1].length);
      return `Enter 2 numbers: ${String(sum(words)).slice(-width)}`;
    });
    expect(verdict).toMatchObject({ input: '5\n5', mistake: { key: 'mistake.last-carry' } });
  });
});

describe('notes', () => {
  const onOneLine =
    (script: Script): Script =>
    (words, text, limits) =>
      text.includes(' ') ? script(words, text, limits) : { crash: { kind: 'other' } };

  test('a program that wants one line gets it', async () => {
    const verdict = await check(
      'add',
      onOneLine((words) => `Sum: ${sum(words)}`),
    );
    expect([verdict.kind, ...keysOf(verdict)]).toEqual(['passed', 'check.prompts', 'check.one-line']);
    expect(await check('add', onOneLine(product))).toMatchObject({ input: '0\n1', given: '0 1' });
  });

  test('a wrong program that reads either way gets lines', async () => {
    expect(await check('add', product)).toMatchObject({ given: '0\n1', notes: [] });
  });

  test('files and long integers are told of', async () => {
    const verdict = await check('add', (words) => ({
      output: String(sum(words)),
      usedFiles: true,
      usedLongIntegers: words[0].length > 20,
    }));
    expect([verdict.kind, ...keysOf(verdict)]).toEqual(['passed', 'check.files', 'check.long-integers']);
  });
});

describe('fast-multiply', () => {
  afterEach(() => vi.restoreAllMocks());

  /** Checks a right program on a clock of our own, by which it takes `secondsFor` its length. */
  function checkTaking(secondsFor: (length: number) => number) {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => now * 1000);
    return check('fast-multiply', (words, _, { seconds = Infinity }) => {
      const needed = secondsFor(words[0].length);
      now += Math.min(needed, seconds);
      return needed > seconds ? { crash: { kind: 'loop', line: 3 } } : product(words);
    });
  }
  const growing = (power: number, longest: number) => (length: number) => longest * (length / 2e5) ** power;

  test.each([2, 30, 5000])('a quadratic program that needs %d s is too slow', async (longest) => {
    const verdict = await checkTaking(growing(2, longest));
    expect(verdict).toMatchObject({
      kind: 'endless',
      crash: undefined,
      mistake: { key: 'mistake.too-slow' },
    });
  });

  test('Karatsuba passes in a slow language, up to a point', async () => {
    expect((await checkTaking(growing(Math.log2(3), 60))).kind).toBe('passed');
    expect((await checkTaking(growing(Math.log2(3), 600))).mistake!.key).toBe('mistake.out-of-time');
  });

  test('one pause does not let a quadratic program pass', async () => {
    let pauses = 1;
    const verdict = await checkTaking(
      (length) => growing(2, 3)(length) + (length === 5e4 && pauses-- > 0 ? 0.3 : 0),
    );
    expect(verdict.mistake!.key).toBe('mistake.too-slow');
  });

  test('a device that grows busy is forgiven', async () => {
    let load = 1;
    const verdict = await checkTaking((length) => {
      if (length === 2e5) load = 3;
      return load * growing(Math.log2(3), 5)(length);
    });
    expect(verdict.kind).toBe('passed');
  });
});
