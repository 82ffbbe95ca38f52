import { describe, expect, it } from 'vitest';
import type { Options } from '../../src/lib/common/options.ts';
import { steps } from '../../src/lib/index.ts';
import { textOf } from '../../src/lib/language/speaker.ts';
import { speakerOf } from '../../src/lib/language/speakers.ts';
import { record } from '../../src/lib/trace/record.ts';
import { VIEWS } from '../../src/lib/views/index.ts';
import { checkRun } from './support/check-run.ts';
import { checkViews } from './support/check-views.ts';

const PHONE = { width: 334, height: 300, speaker: speakerOf('en'), notation: 'bracket' } as const;

/** The writing on the paper at each step, by id. */
function pages(q: string, options?: Options) {
  const timeline = record(q, options);
  return Array.from({ length: timeline.length }, (_, index) => {
    const moment = timeline.seek(index);
    checkViews(moment);
    const texts = VIEWS.paper(moment, PHONE).marks.filter((mark) => mark.type === 'text');
    return Object.fromEntries(
      texts.map(({ id, text }) => [id, typeof text === 'string' ? text : textOf(text)]),
    );
  });
}

const headings = (q: string, options?: Options) => pages(q, options).map((page) => page.heading);

describe('the heading of the paper', () => {
  it.each<[string, Options, string]>([
    ['31.409 - 31.416', { mode: 'float', precision: 5 }, '0.31409 − 0.31416 = −0.00007'],
    ['-12.5 * 8.4', { mode: 'float', precision: 3 }, '−0.125 × 0.84 = −0.10500'],
    ['-7 / 2', { mode: 'integer' }, '−7 div 2 = −3'],
    ['0 - 0.9', { mode: 'rational' }, '0 − 9 = −9'],
  ])('names the operation that a step of %s has answered', (q, options, heading) => {
    expect(headings(q, options)).toContain(heading);
  });

  it.each<[string, Options, string]>([
    ['-pi', { precision: 2 }, '−π ≈ −3.14'],
    ['-(0.5)', { mode: 'rational' }, '−(0.5) = −1/2'],
    ['0.75', { mode: 'rational' }, '0.75 = 3/4'],
    ['20!', {}, '20! = 2432902008176640000'],
    ['1.5 + 2.5', { mode: 'fixed', precision: 3, base: 1000 }, '1.500 + 2.500 = 4.000'],
  ])('ends %s with the question and its answer', (q, options, heading) => {
    expect(headings(q, options).at(-1)).toBe(heading);
  });

  it('is true through every operation of every mode', () => {
    for (const mode of ['decimal', 'fixed', 'float', 'rational'] as const)
      for (const operator of ['+', '-', '*', '/', ' div ', ' mod '])
        for (const base of [10, 1000])
          expect(headings(`-72.5${operator}0.3`, { mode, precision: 3, base }).length).toBeGreaterThan(1);
  });

  it.each<[string, Options]>([
    ['-(1 / 3)', {}],
    ['1 / 3 * 300', {}],
    ['1.26 * 4.44', { mode: 'fixed' }],
    ['1.5^9', { mode: 'fixed', power: 'repeated' }],
    ['0.3^-3', { mode: 'float', power: 'repeated' }],
    ['1.07^101', { mode: 'float', detail: 'operations' }],
    ['sqrt(2.25) - 1.44', { mode: 'float', rounding: 'up' }],
    ['-2.55 mod 0.77', { mode: 'fixed', rounding: 'floor' }],
  ])('is as near to %s as the roundings of %j allow', (q, options) => {
    expect(checkRun(q, { precision: 1, ...options }).sums.at(-1)).toContain('≈');
  });

  it('keeps an answer while zeros are trimmed from it', () => {
    expect(headings('-0.05 * 0.2').at(-2)).toBe('−0.05 × 0.2 = −0.01');
  });

  it('stays on a function while its operations are folded', () => {
    expect(new Set(headings('6!', { detail: 'operations' }))).toEqual(new Set(['6!', '6! = 720']));
  });

  it('is not written over an expression that fails', () => {
    expect(headings('1 + 2 / 0').at(-1)).toBeUndefined();
  });
});

it('a cut inside a wide cell leaves a true sum', () => {
  expect(pages('round(12.34567; 4)', { base: 1000 }).at(-1)).toMatchObject({
    'original:0': '6',
    'original:cut': '70',
    'added:0': '1',
    'answer:0': '7',
  });
});

it('a number cut short still ends in its own last digits', () => {
  expect(headings('round(1234567.987654321123; 11)', { base: 1e9 }).at(-1)).toMatch(/123; 11\) = .*112$/);
});

it.each([
  ['round(-9.996; 2)', {}, 'So round(−9.996; 2) = −10.'],
  ['round(2 / 3; 2)', {}, 'So round(2 ÷ 3; 2) ≈ 0.67.'],
  ['round(1.449; 1)', { mode: 'fixed', precision: 2 }, 'So round(1.449; 1) ≈ 1.50.'],
  ['7101 / 88', { mode: 'integer' }, 'So 7101 div 88 = 80, with remainder 61.'],
  ['sqrt(8) / 2', { mode: 'integer' }, 'Keeping only whole parts, sqrt(8) ÷ 2 gives 1.'],
  ['sqrt(99)', { mode: 'integer' }, 'Keeping only whole parts, sqrt(99) gives 9.'],
] as const)('%s is approximate only if something else was rounded too', (q, options, sentence) => {
  expect([...steps(q, options)].at(-1)!.text).toBe(sentence);
});

it.each([10, 1000])('rounding to hundreds states the whole number, in base %i', (base) => {
  const cut = [...steps('round(1270; -2)', { base })].find(({ kind }) => kind === 'cut');
  expect(cut!.text).toMatch(/ 1300\.$/);
});

it('rounding shows the carry that leaves a cell, not what was added to it', () => {
  const timeline = record('round(0.9996; 2)', { base: 1000 });
  expect([2, 3].map((index) => timeline.seek(index).step)).toMatchObject([
    { kind: 'carry', added: 10, carry: 1 },
    { kind: 'add-one', added: 1, carry: 0 },
  ]);
});
