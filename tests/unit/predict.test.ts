import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Options } from '../../src/lib/common/options.ts';
import { speakerOf } from '../../src/lib/language/speakers.ts';
import { another } from '../../src/lib/predict/another.ts';
import { questionBefore } from '../../src/lib/predict/ask.ts';
import { verdictOn } from '../../src/lib/predict/verdict.ts';
import type { Question } from '../../src/lib/predict/question.ts';
import { record } from '../../src/lib/trace/record.ts';

const speaker = speakerOf('en');

function questions(text: string, options: Options = {}, routine?: string) {
  const timeline = record(text, options);
  const found: Question[] = [];
  for (let index = 1; index < timeline.length; index++) {
    const next = timeline.seek(index - 1).at(index)!;
    const question = questionBefore(next, speaker);
    if (question && (!routine || next.frame.routine === routine)) found.push(question);
  }
  return found;
}

const answersOf = (question: Question) => question.fields.map((field) => field.answer);
const answers = (...given: Parameters<typeof questions>) => questions(...given).map(answersOf);
const worded = (...given: Parameters<typeof questions>) =>
  questions(...given).map(({ fields }) => fields.map((f) => f.choices?.[f.answer] ?? f.answer).join(' '));
const valueOf = (digits: number[], base: number) =>
  digits.reduce((value, digit) => value * BigInt(base) + BigInt(digit), 0n);

const number = fc.bigInt({ min: 1n, max: 10n ** 11n });
const base = fc.constantFrom(10, 2, 7, 16, 256, 1000, 1e9);
const seeded = { seed: 6, numRuns: 40 };

describe('the answers spell the true result', () => {
  test.each([
    ['+', { add: 'carry' }, 'add-carry'],
    ['-', { subtract: 'ripple' }, 'subtract-ripple'],
    ['-', { subtract: 'borrow' }, 'subtract-borrow'],
    ['-', { subtract: 'equal-additions' }, 'subtract-equal-additions'],
    ['-', { subtract: 'two-pass' }, 'subtract-two-pass'],
    ['*', { multiply: 'rows' }, 'add-rows'],
    ['*', { multiply: 'convolution' }, 'carry-columns'],
    ['/', { divide: 'long' }, 'divide-long'],
    ['/', { divide: 'subtract' }, 'divide-subtract'],
    ['/', { divide: 'short' }, 'divide-short'],
  ] as const)('%s %o', (sign, method, routine) => {
    fc.assert(
      fc.property(number, number, base, (x, y, base) => {
        fc.pre(routine !== 'divide-subtract' || base <= 1000);
        if (routine === 'add-rows' && (base < 16 || base > 1000)) base = 16;
        const b = routine === 'add-rows' ? (y % 10n ** 6n) + 1000n : (y % 10n ** 6n) + 1n;
        const a = x + b;
        const asked = questions(`${a}${sign}${b}`, { mode: 'integer', base, ...method }, routine)
          .filter(({ prompt }) => prompt !== 'cell')
          .map(answersOf);
        const digits = asked.map(([digit]) => digit);
        if (sign === '+') digits.push(asked.at(-1)![1]);
        const expected = { '+': a + b, '-': a - b, '*': a * b, '/': a / b }[sign];
        expect(valueOf(sign === '/' ? digits : digits.reverse(), base)).toBe(expected);
      }),
      seeded,
    );
  });
});

test('every question can be worded, takes its answer, and names a mistake only when it is wrong', () => {
  const options = fc.record({
    add: fc.constantFrom('carry', 'two-pass'),
    subtract: fc.constantFrom('ripple', 'borrow', 'two-pass', 'equal-additions'),
    multiply: fc.constantFrom('rows', 'grid', 'convolution', 'small', 'repeated'),
    divide: fc.constantFrom('long', 'subtract', 'short'),
    mode: fc.constantFrom('integer', 'decimal', 'fixed', 'float'),
  });
  const small = fc.integer({ min: 1, max: 9999 });
  const named = new Set<string>();
  fc.assert(
    fc.property(small, small, options, fc.constantFrom(2, 10, 16), (a, b, options, other) => {
      const base = options.mode === 'integer' ? other : 10;
      const asked = questions(`${a}*${b}-${a}/${b}+${b}`, { ...options, base, precision: 3 });
      expect(asked.length).toBeGreaterThan(3);
      for (const question of asked) {
        const right = answersOf(question);
        const values = { base, times: '×', ...question.values };
        expect(speaker.text(`predict.ask.${question.prompt}`, values)).not.toMatch(/NaN|undefined/);
        expect(speaker.text(`predict.hint.${question.hint}`, values)).not.toMatch(/NaN|undefined/);
        expect(verdictOn(question, right.map(String), base)).toBe('right');
        for (const [name, ...given] of question.mistakes ?? []) {
          named.add(name);
          expect(speaker.text(`predict.mistake.${name}`, values)).not.toMatch(/NaN|undefined/);
          const typed = right.map((each, at) => given[at] ?? each);
          const verdict = verdictOn(question, typed.map(String), 10);
          expect(verdict === 'right').toBe(String(typed) === String(right));
          expect(verdict).not.toBe('wrong');
        }
      }
    }),
    seeded,
  );
  expect([...named]).toEqual(
    expect.arrayContaining(['carry-in', 'carry-out', 'swapped', 'flipped', 'unshifted']),
  );
});

describe('mistakes on paper', () => {
  test.each([
    ['143-24', 0, '1', 'flipped'],
    ['143-28', 1, '2', 'unpaid'],
    ['1300-522', 2, '8', 'nine'],
    ['140-21', 0, '1', 'from-zero'],
    ['140-21', 1, '2', 'unpaid'],
  ])('%s, column %i, written as %s, is %s', (text, column, digit, mistake) => {
    for (const subtract of ['ripple', 'borrow'] as const) {
      const question = questions(text, { subtract }, `subtract-${subtract}`)[column];
      const named = subtract === 'ripple' && mistake === 'unpaid' ? 'lent' : mistake;
      expect(verdictOn(question, [digit, '0'], 10)).toBe(named);
    }
  });

  test('a carry dropped in the second pass is named', () => {
    expect(verdictOn(questions('78+57', { add: 'two-pass' })[3], ['2', '1'], 10)).toBe('carry-in');
  });

  test('a zero that has become a nine is explained as the paper shows it', () => {
    const tens = questions('5003-1876', {}, 'subtract-ripple')[1];
    expect(verdictOn(tens, ['3', '0'], 10)).toBe('lent');
    expect(speaker.text('predict.mistake.lent', tens.values)).toMatch(/holds 9, not 10/);
  });

  test.each([
    [0, ['3', '0'], 'carry-out'],
    [1, ['3', '1'], 'carry-in'],
    [0, ['1', '3'], 'swapped'],
    [0, ['13', ''], 'whole'],
    [0, ['7', '1'], 'wrong'],
  ])('4786 + 957, column %i, as %o, is %s', (column, typed, verdict) => {
    expect(verdictOn(questions('4786+957')[column], typed, 10)).toBe(verdict);
  });

  test('a row that is not shifted', () => {
    const question = questions('312*87').find(({ prompt }) => prompt === 'shift')!;
    expect([verdictOn(question, ['0'], 10), verdictOn(question, ['1'], 10)]).toEqual(['unshifted', 'right']);
  });

  test('a mistake that gives the right digit is not named', () => {
    expect(verdictOn(questions('5+6')[0], ['1', '1'], 10)).toBe('right');
    const [units] = questions('10-5', { subtract: 'borrow' }, 'subtract-borrow');
    expect(verdictOn(units, ['5', '0'], 10)).toBe('wrong');
  });
});

test('each kind of decision', () => {
  expect(worded('1300-522', {}, 'subtract-ripple')).toEqual([
    '8 the hundreds',
    '7 nobody',
    '7 the thousands',
    '0 0',
  ]);
  expect(worded('compare(219;231)')).toEqual(['Cannot tell', 'Cannot tell', '231']);
  expect(answers('6100 div 879')).toEqual([[6]]);
  expect(answers('816/4')).toEqual([[2], [0], [4]]);
  expect(worded('99*250', { multiply: 'small' })).toEqual(['0 225', '5 247', '7 24', '4 2']);
  expect(worded('312*23', { multiply: 'repeated' })).toEqual(['0 3', '1 2']);
  expect(worded('58+76', { add: 'two-pass' })).toEqual(['14', '12', '4 1', '3 1', '1 0']);
  expect(worded('2+3*4-1', {}, 'shunting-yard')).toEqual(['Push ×', 'Pop ×', 'Pop +']);
  expect(worded('8253')).toEqual(['3', '5', '2', '8']);
  const fixed = { mode: 'fixed', precision: 5 } as const;
  expect(worded('25.678', fixed, 'normalise-fixed')).toEqual(['Pad it']);
  expect(worded('27.67899678', fixed).slice(-2)).toEqual(['Round and cut', 'Add 1']);
  const float = { mode: 'float', precision: 4 } as const;
  expect(worded('1.5+234.5', float, 'add-floats')).toEqual(['the first 2']);
  expect(worded('1.235-1.234', float, 'add-floats')).toEqual(['neither 0', '3']);
  expect(worded('1.235-1.234', float, 'normalise-float').at(-1)).toBe('left 3');
});

test('answers are read as people type them', () => {
  const [sum] = questions('6+7');
  expect(verdictOn(sum, [' ３ ', '１'], 10)).toBe('right');
  for (const typed of ['', 'x', '3.5', '-']) expect(verdictOn(sum, [typed, '1'], 10)).toBe('unread');
  const [hex] = questions('5+6', { mode: 'integer', base: 16 }, 'add-carry');
  for (const typed of ['b', 'B', '11']) expect(verdictOn(hex, [typed, ''], 16)).toBe('right');
  const [cell] = questions('52-27', { subtract: 'two-pass' }, 'subtract-two-pass');
  for (const typed of ['-5', '−5', '－ ５']) expect(verdictOn(cell, [typed], 10)).toBe('right');
  const [wide] = questions('1200+34', { base: 10000 });
  for (const typed of ['1 234', '1,234']) expect(verdictOn(wide, [typed], 10000)).toBe('right');
});

test('another like this keeps the shape', () => {
  let state = 6;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  for (let round = 0; round < 50; round++) {
    const fresh = another('1300-1022', random);
    expect(fresh).toMatch(/^([1-9])[1-9]00-(?:\1)0([1-9])\2$/);
    expect(fresh).not.toBe('1300-1022');
    const [a, b] = another('53-48', random).split('-').map(Number);
    expect(a).toBeGreaterThan(b);
    expect(another('round(2.5e-12;3)+7^12+20!', random)).toMatch(/^round\(\d\.\de-12;3\)\+\d\^12\+20!$/);
    expect(another('0b1011+0b110', random)).toMatch(/^0b1[01]{3}\+0b1[01]{2}$/);
  }
});
