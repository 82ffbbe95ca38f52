import { expect, test } from 'vitest';
import { speakerOf } from '../../../src/lib/language/speakers.ts';
import { explainCrash, explainError } from '../../../src/lib/workshop/check/explain.ts';
import { ENDLESS, type Crash } from '../../../src/lib/workshop/program.ts';
import { workshopSpeaker } from '../../../src/lib/workshop/words/index.ts';
import { verdicts } from '../../../src/lib/workshop/words/verdicts.ts';

const english = workshopSpeaker(speakerOf('en'));
const told = (crash: Crash) =>
  explainCrash(crash, 'cpp')
    .map(({ key, values }) => english.text(key, values))
    .join(' ');

test('each translation has the values of the English', () => {
  const valuesIn = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort();
  for (const words of Object.values(verdicts))
    for (const [key, text] of Object.entries(words))
      expect(valuesIn(text), key).toEqual(valuesIn(verdicts.en[key]));
});

test('each kind of crash has words of its own, with its variable where that is known', () => {
  const named = ['index', 'empty', 'null', 'freed', 'bad-pointer', 'unset', 'no-return'] as const;
  const kinds = [...ENDLESS, ...named, 'overflow', 'shift', 'division', 'other'] as const;
  expect(new Set(kinds.map((kind) => told({ kind }))).size).toBe(kinds.length);
  for (const kind of named) expect(told({ kind, name: 'digits' })).toContain('digits');
});

test('an index is told with the range that it missed', () => {
  expect(told({ kind: 'index', name: 'c', index: -1, size: 3 })).toBe(
    'There is no cell c[-1]: the cells run from 0 to 2.',
  );
  expect(told({ kind: 'index', name: 'c', index: 0, size: 0 })).toContain('empty');
});

test('only an overflow of long is put down to its 32 bits', () => {
  const types = ['int', 'long', 'long long'];
  expect(types.filter((text) => told({ kind: 'overflow', text }).includes('Windows'))).toEqual(['long']);
});

test('an uncommon error is left in the compiler’s words', () => {
  expect(explainError({ text: 'cannot take the address of an rvalue' }, 'cpp')).toBeUndefined();
});
