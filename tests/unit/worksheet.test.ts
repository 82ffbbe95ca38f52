import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { speakerOf } from '../../src/lib/language/speakers.ts';
import { NOTATIONS } from '../../src/lib/views/marks.ts';
import { exerciseOf, makeWorksheet } from '../../src/lib/worksheet/exercises.ts';
import {
  canHave,
  DEFAULTS,
  OPERATIONS,
  RANGES,
  readRecipe,
  recipeQuery,
  WORDS,
} from '../../src/lib/worksheet/recipe.ts';
import { solutionOf } from '../../src/lib/worksheet/solution.ts';
import * as R from './support/ratio.ts';

const english = speakerOf('en');
const sheetOf = (query) => makeWorksheet(readRecipe(query).recipe);
const numbersOf = (query) =>
  sheetOf(query)
    .sections.flat()
    .map(({ a, b }) => `${a} ${b}`)
    .join(', ');
const within = ([min, max]) => fc.integer({ min, max });
const recipes = fc
  .record({
    ...Object.fromEntries(Object.entries(RANGES).map(([name, range]) => [name, within(range)])),
    ...Object.fromEntries(Object.entries(WORDS).map(([name, words]) => [name, fc.constantFrom(...words)])),
    ops: fc.subarray([...OPERATIONS]),
    remainders: fc.boolean(),
  })
  .map((chosen) => ({ ...DEFAULTS, ...chosen }));

// Teachers keep these links. If a test here fails, mend the code: the numbers must never change.
describe('the same link gives the same sheet', () => {
  test.each([
    [
      '',
      '1851 9592, 7813 2562, 3329 7663, 8701 8453, 5114 6934, 5278 4124, 8381 1757, 4500 3745, 5829 3978, 5260 4561, 4720 4296, 9354 5638',
    ],
    [`ops=${OPERATIONS}&count=1&seed=2024`, '3929 2603, 4005 2498, 7329 76, 9928 68, 3590.038 2'],
  ])('?%s', (query, numbers) => expect(numbersOf(query)).toBe(numbers));

  test('for every feature, at many sizes', () => {
    const sizes = [
      'digits=1&by=1&places=0',
      'digits=3&second=1&by=1&places=-2',
      'remainders=1&seed=999999999',
      'digits=12&second=7&by=6&places=4',
    ];
    const all = WORDS.feature.flatMap((feature) =>
      sizes.map((size) => numbersOf(`ops=${OPERATIONS}&count=3&feature=${feature}&${size}`)),
    );
    expect(createHash('sha256').update(all.join('\n')).digest('hex').slice(0, 16)).toBe('9383efc163d30ecf');
  });

  test('and a longer sheet begins with the shorter one', () => {
    const [short, long] = ['ops=divide&count=4', 'ops=add,divide&count=9'].map((query) =>
      numbersOf(query).split(', '),
    );
    expect(long.slice(9, 13)).toEqual(short);
    expect(short).toHaveLength(4);
  });
});

test('a link is read back as written, and bad values are named', () => {
  fc.assert(
    fc.property(
      recipes,
      (recipe) => void expect(readRecipe(recipeQuery(recipe))).toEqual({ recipe, complaints: [] }),
    ),
    { seed: 1 },
  );
  const { recipe, complaints } = readRecipe(
    '?ops=add,guess&count=31&digits=2.5&feature=x&key=yes&constructor=1',
  );
  expect(recipe).toEqual(DEFAULTS);
  expect(complaints.map(({ values }) => values.name)).toEqual(['ops', 'count', 'digits', 'feature', 'key']);
});

test.each([
  ['ops=', 'cannot.no-operation'],
  ['ops=add&feature=tie', 'needs.tie'],
  ['digits=2&feature=borrow-zeros', 'cannot.borrow-zeros'],
  ['digits=1&feature=carry-chain', 'cannot.carry-chain'],
  ['ops=divide&digits=2&feature=quotient-zero', 'cannot.quotient-zero'],
  ['ops=divide&digits=1', 'cannot.divisor'],
  ['second=5', 'cannot.second'],
  ['ops=round&digits=2&places=-2', 'cannot.places'],
])('?%s is explained', (query, key) =>
  expect(sheetOf(query).obstacles).toEqual([{ key: `worksheet.${key}` }]),
);

test('a sheet with too few exercises to choose from says so', () => {
  expect(sheetOf('ops=divide&digits=1&by=1&count=30').notes).toEqual([{ key: 'worksheet.note.repeats' }]);
});

const digitSum = (n) => [...String(n)].reduce((sum, digit) => sum + Number(digit), 0);
/** For each place of a, whether what lies below the next place overflows into it. */
const flags = (a, overflows) =>
  [...String(a)].map((_, at) => Number(overflows(10n ** BigInt(at + 1)))).join('');
const chain = (a) => '1'.repeat(Math.min(String(a).length, 3));
const HAS = {
  'add no-carry': (a, b) => digitSum(a + b) === digitSum(a) + digitSum(b),
  'subtract no-carry': (a, b) => digitSum(a - b) === digitSum(a) - digitSum(b),
  'multiply no-carry': (a, b) => digitSum(a * b) === digitSum(a) * digitSum(b),
  'add carry-chain': (a, b) => flags(a, (unit) => (a % unit) + (b % unit) >= unit).includes(chain(a)),
  'multiply carry-chain': (a, b) =>
    [...String(b)].some((y) => flags(a, (unit) => (a % unit) * BigInt(y) >= unit).includes(chain(a))),
  'subtract borrow-zeros': (a, b) =>
    [...String(a)].reverse().some((x, at) => x === '0' && a % 10n ** BigInt(at) < b % 10n ** BigInt(at)),
  'divide quotient-zero': (a, b) => String(a / b).includes('0'),
};

/** The full-sized digits of a drawing, a line at a time. */
function linesOf({ marks }, ids = /./) {
  const digits = marks.filter(({ id, text }) => /^\d$/.test(text) && ids.test(id));
  const size = Math.max(...digits.map((mark) => mark.size));
  const lines = new Map();
  for (const mark of digits
    .filter((each) => each.size === size)
    .sort((p, q) => Math.round(p.y - q.y) || p.x - q.x))
    lines.set(Math.round(mark.y), (lines.get(Math.round(mark.y)) ?? '') + mark.text);
  return [...lines.values()].map(BigInt);
}

function divisionLines(a, b) {
  const lines = [];
  let rest = 0n;
  for (const digit of String(a)) {
    rest = rest * 10n + BigInt(digit);
    if (rest >= b) lines.push(rest, rest - (rest % b));
    rest %= b;
  }
  return [...lines.slice(1), rest];
}

function checkKey(exercise, notation, rounding?) {
  const { operation } = exercise;
  const { answer, working, reason } = solutionOf(exercise, english, notation);
  expect(working.marks.filter(({ text }) => text === '…' || text === '⋮')).toEqual([]);
  if (operation === 'round') {
    expect(reason).toBeTruthy();
    expect(R.print(R.parse(answer))).toBe(
      R.print(R.rounded(R.parse(exercise.a), Number(exercise.b), rounding)),
    );
    expect(linesOf(working).at(-1)).toBe(BigInt(answer.replace('.', '')));
    return;
  }
  const [a, b] = [BigInt(exercise.a), BigInt(exercise.b)];
  const result = { add: a + b, subtract: a - b, multiply: a * b, divide: a / b }[operation];
  expect(answer).toBe(operation === 'divide' && a % b ? `${result} r ${a % b}` : String(result));
  if (operation === 'divide') {
    expect(linesOf(working, /^(taken|rest)/)).toEqual(divisionLines(a, b));
    expect([/^dividend/, /^divisor/, /^answer/].flatMap((ids) => linesOf(working, ids))).toEqual([
      a,
      b,
      result,
    ]);
  } else {
    const rows = operation === 'multiply' && b > 9n ? [...exercise.b].reverse() : [];
    expect(linesOf(working)).toEqual([
      a,
      b,
      ...rows.map((y, at) => a * BigInt(y) * 10n ** BigInt(at)),
      result,
    ]);
  }
}

test('any recipe gives its sizes, its feature and a whole key, or a reason', () => {
  const seen = new Set();
  const check = (recipe) => {
    const { feature, digits, by, places } = recipe;
    const second = Math.min(recipe.second, digits);
    const { sections, obstacles } = makeWorksheet({ ...recipe, second, count: 1 });
    expect(obstacles).not.toContainEqual({ key: 'worksheet.cannot.find' });
    for (const exercise of sections.flat()) {
      const { operation, a, b } = exercise;
      expect(a.split('.')[0]).toHaveLength(digits);
      if (operation !== 'round')
        expect(b).toHaveLength(operation === 'add' || operation === 'subtract' ? second : by);
      if (operation === 'divide') expect(BigInt(a) % BigInt(b) > 0n).toBe(recipe.remainders);
      checkKey(exercise, recipe.notation, recipe.rounding);
      if (feature === 'any' || !canHave(operation, feature)) continue;
      seen.add(`${operation} ${feature}`);
      if (feature === 'tie') expect(a.replace('.', '').slice(digits + places)).toMatch(/^50*$/);
      else expect(HAS[`${operation} ${feature}`](BigInt(a), BigInt(b))).toBe(true);
    }
  };
  fc.assert(fc.property(recipes, check), { seed: 5, numRuns: 200 });
  expect(seen.size).toBe(Object.keys(HAS).length + 1);
}, 60_000);

test.each(NOTATIONS)('the longest divisions are drawn whole in %s notation', (notation) => {
  for (const [a, b] of [
    ['987654321987', '7'],
    ['900000000001', '3'],
    ['999999999999', '100001'],
  ])
    checkKey(exerciseOf('divide', a, b), notation);
});

test('a rounded answer keeps the places asked for', () => {
  const exercise = exerciseOf('round', '9.995', '2', 'half-even');
  checkKey(exercise, 'bracket', 'half-even');
  expect(solutionOf(exercise, english, 'bracket').answer).toBe('10.00');
});
