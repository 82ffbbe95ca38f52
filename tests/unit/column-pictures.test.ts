import { describe, expect, it } from 'vitest';
import { steps } from '../../src/lib/index.ts';
import { narrate } from '../../src/lib/language/narration/index.ts';
import { speakerOf } from '../../src/lib/language/speakers.ts';
import { readLink } from '../../src/lib/player/link.ts';
import { record } from '../../src/lib/trace/record.ts';
import { VIEWS } from '../../src/lib/views/index.ts';
import { undrawn } from './support/colours.ts';

const speaker = speakerOf('en');
const [STAGE, PHONE, HALL] = [
  { width: 600, height: 440 },
  { width: 334, height: 330 },
  { width: 1850, height: 740 },
];

function* pictures(query: string, room) {
  const { q, options } = readLink(query).link;
  const timeline = record(q, options);
  for (let index = 0; index < timeline.length; index++) {
    const moment = timeline.seek(index);
    const picture = VIEWS.paper(moment, { ...room, speaker, notation: 'bracket' });
    yield { ...picture, moment, sentence: narrate(moment, speaker) };
  }
}

const said = (q: string, options) => [...steps(q, options)].map(({ text }) => text);

describe.each([STAGE, PHONE, HALL])('in $width × $height', (room) => {
  it.each(['rows', 'small', 'convolution'])('a carry by %s lands in the column that is named', (method) => {
    const WORTH = { tens: 1, hundreds: 2, thousands: 3, 'ten thousands': 4, 'hundred thousands': 5 };
    let carries = 0;
    for (const { marks, moment, sentence } of pictures(`q=347*286&multiply=${method}`, room)) {
      if (moment.step.kind !== 'carry') continue;
      const [, name] = /to the ([a-z ]+)\./.exec(sentence.map(({ text }) => text).join(''))!;
      const bubble = marks.find(({ type, look }) => type === 'box' && look === 'solid carry')!;
      expect(bubble.x).toBe(marks.find(({ id }) => id === `place:${WORTH[name]}`)!.x);
      carries++;
    }
    expect(carries).toBeGreaterThan(2);
  });

  it.each([
    ...['carry', 'two-pass'].map((method) => `q=9786+957&add=${method}`),
    ...['ripple', 'borrow', 'two-pass', 'equal-additions'].map((method) => `q=5003-978&subtract=${method}`),
    ...['rows', 'grid', 'small', 'repeated', 'convolution'].map((method) => `q=347*206&multiply=${method}`),
    'q=compare(0.25;0.245)',
  ])('the working of %s, and not only its heading, has the colours of the sentence', (query) => {
    for (const { marks, moment, sentence } of pictures(query, room)) {
      if (moment.frame.routine === 'calculate') continue;
      const working = { marks: marks.filter(({ id }) => id !== 'heading'), summary: '' };
      expect(undrawn(sentence, working), `step ${moment.index}`).toEqual([]);
    }
  });
});

it.each(['rows', 'grid'])('a three-digit product by %s has 60 px digits in a hall', (method) => {
  const { marks } = [...pictures(`q=347*286&multiply=${method}`, HALL)].at(-1)!;
  const digits = marks.filter(({ id }) => /^(a|b|area|row\d*|answer)(:|$)/.test(id));
  expect(digits.length).toBeGreaterThan(18);
  expect(Math.min(...digits.map(({ size }) => size))).toBeGreaterThanOrEqual(60);
  expect(marks.find(({ id }) => id === 'heading')!.size).toBeGreaterThan(40);
});

it.each([
  ['rows', 'Here 4 × 8 is really 40 × 80.'],
  ['convolution', 'Here 4 × 8 is really 40 × 80.'],
  ['small', 'Here 4 × 286 is really 40 × 286.'],
])('%s says what a digit is worth', (multiply, words) => {
  expect(said('347*286', { multiply }).join(' ')).toContain(words);
});

it('equal additions gives ten above and one below, and strikes nothing out', () => {
  expect(said('503-278', { subtract: 'equal-additions' })).toContain('Tens: (0 + 10) − (7 + 1) = 2.');
  const { marks, summary } = [...pictures('q=503-278&subtract=equal-additions', STAGE)].at(-1)!;
  expect(summary).toContain('+10 +10; 5 0 3; − 2 7 8; +1 +1; 2 2 5');
  expect(marks.filter(({ id }) => id.endsWith(':strike'))).toEqual([]);
});

it('a wide base speaks of cells, and says why only the last digits stay', () => {
  expect(said('12345678*9876', { base: 10000 })).toContain(
    'Column 0: 5678 × 9876 = 56075928. In base 10000 a cell holds 4 digits, so only the last 4 stay. Write 5928.',
  );
  expect(said('123456-789', { base: 1000 })).toContain(
    '123456 fills 2 cells and 789 only 1. The longer number is the larger.',
  );
});
