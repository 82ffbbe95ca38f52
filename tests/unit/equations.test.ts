import { expect, test } from 'vitest';
import { splitAtEquations } from '../../src/lib/player/equations.ts';

const equationsIn = (text) =>
  splitAtEquations([{ text }])
    .filter((_, at) => at % 2)
    .map(([part]) => part.text);

test.each([
  ['Now 13 − 8 = 5, and 2 × (3 + 4) ≈ 14.', ['13 − 8 = 5,', '2 × (3 + 4) ≈ 14.']],
  ['So gcd(12; 18) = 6 here', ['gcd(12; 18) = 6']],
  ['Zeci: 7,5 : 3 = 2,5', ['7,5 : 3 = 2,5']],
  ['个位：6 + 7 = 13，写3进1。', ['6 + 7 = 13，']],
  ['Bring down the 7.', []],
])('finds the equations of “%s”', (text, equations) => {
  expect(equationsIn(text)).toEqual(equations);
});

test('keeps every word and colour', () => {
  const six = { text: '6', role: 'first' };
  expect(splitAtEquations([{ text: 'Units: ' }, six, { text: ' + 1 = 7. Write it.' }])).toEqual([
    [{ text: 'Units: ' }],
    [six, { text: ' + 1 = 7.' }],
    [{ text: ' Write it.' }],
  ]);
});
