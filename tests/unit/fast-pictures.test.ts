import { describe, expect, it } from 'vitest';
import { narrate } from '../../src/lib/language/narration/index.ts';
import { textOf } from '../../src/lib/language/speaker.ts';
import { speakerOf } from '../../src/lib/language/speakers.ts';
import { record } from '../../src/lib/trace/record.ts';
import { paintLead } from '../../src/lib/views/lead.ts';
import { undrawn } from './support/colours.ts';

const speaker = speakerOf('en');
const STAGE = { width: 600, height: 440 };
const PHONE = { width: 334, height: 250 };
const HALL = { width: 1850, height: 740 };

function pictureOf(q, multiply, step, room = STAGE) {
  const moment = record(q, { multiply }).seek(step);
  const { marks } = paintLead(moment, { ...room, speaker, notation: 'bracket' });
  const mark = (id) => marks.find((each) => each.id === id);
  const text = (id) => (typeof mark(id).text === 'string' ? mark(id).text : textOf(mark(id).text));
  return { mark, text, sentence: textOf(narrate(moment, speaker)) };
}

describe('Karatsuba’s rectangle', () => {
  const at = (step, room?) => pictureOf('47*86', 'karatsuba', step, room);
  const pieces = ({ text }) => [0, 1, 2, 3].map((piece) => text(`piece:${piece}:text`));
  const sides = ({ text }) => ['across:0', 'across:1', 'down:0', 'down:1'].map(text);

  it('has the halves for sides, and their products for pieces', () => {
    expect(sides(at(0))).toEqual(['4', '7', '8', '6']);
    expect(pieces(at(0))).toEqual(['4 × 8', '7 × 8', '4 × 6', '7 × 6']);
  });

  it('is the product of the sums, and leaves the middle when its corners go', () => {
    expect(['side:0', 'side:1', 'total'].map(at(3).text)).toEqual(['4 + 7 = 11', '14', '11 × 14']);
    expect(pieces(at(11))).toEqual(['32', '7 × 8', '4 × 6', '42']);
    expect(at(11).text('total')).toBe(String(7 * 8 + 4 * 6));
  });

  it('gives each piece its place in the sum', () => {
    const { text } = at(12);
    expect(sides({ text })).toEqual(['40', '7', '80', '6']);
    expect([0, 1, 2, 3].map((row) => text(`named:${row}:value`))).toEqual(['3200', '800', '42', '4042']);
  });

  it('is headed by the call on show, and the sentence says which piece that is', () => {
    const steps = [0, 1, 2, 7, 8].map((step) => pictureOf('1234*5678', 'karatsuba', step));
    expect(steps.map(({ text }) => text('heading'))).toEqual([
      '1234 × 5678',
      ...Array(3).fill('1234 × 5678 › high: 12 × 56'),
      '1234 × 5678 › low: 34 × 78',
    ]);
    expect(steps[3].sentence).toMatch(/672\. That is the high piece/);
    expect(steps[4].sentence).toMatch(/^The low piece is 34 × 78/);
  });

  it('has digits of 60 px in a hall', () => {
    for (const id of ['across:0', 'piece:0:text', 'named:0'])
      expect(at(3, HALL).mark(id).size).toBeGreaterThanOrEqual(60);
  });
});

describe('the roots of unity', () => {
  it.each([STAGE, PHONE, HALL])('show a butterfly’s root, and its opposite, in %j', (room) => {
    const timeline = record('123*456', { multiply: 'fft' });
    let butterflies = 0;
    for (let index = 0; index < timeline.length; index++) {
      const { step } = timeline.seek(index);
      if (step.kind !== 'butterfly') continue;
      butterflies++;
      const { mark } = pictureOf('123*456', 'fft', index, room);
      const { x, y, width } = mark('roots:circle');
      const point = (id) => [(2 * (mark(id).x - x)) / width, (2 * (y - mark(id).y)) / width];
      expect(point('roots:root')).toEqual(step.w.map((part) => expect.closeTo(part, 9)));
      expect(point('roots:opposite')).toEqual(step.w.map((part) => expect.closeTo(-part, 9)));
    }
    expect(butterflies).toBe(36);
  });

  it('give eight times each column sum on the way back', () => {
    const { text } = pictureOf('123*456', 'fft', 44);
    expect(['3:0:text', 'divide:0', 'column:0:text'].map(text)).toEqual(['144', '÷ 8 →', '18']);
  });

  it('are named round the circle from the first step', () => {
    const { text } = pictureOf('12*34', 'fft', 0);
    expect([0, 1, 2, 3].map((power) => text(`roots:name:${power}`))).toEqual(['w⁰', 'w¹', 'w²', 'w³']);
  });

  it('stand beside the slots as they were before the shuffle, and after', () => {
    const { text } = pictureOf('1234*5678', 'fft', 2);
    const column = (name) => Array.from({ length: 8 }, (_, slot) => text(`${name}:${slot}:text`)).join('');
    expect([column('before'), column('0')]).toEqual(['43210000', '40203010']);
  });
});

it.each([
  ['1005*20', {}],
  ['12*345678', {}],
  ['7*86', {}],
  ['1.25*3.4', {}],
  ['1234*567', { base: 16, mode: 'integer' }],
  ['123456789012*987654321', { base: 10000 }],
])('draws what the sentences colour in %s with %j', (q, options) => {
  for (const multiply of ['karatsuba', 'fft']) {
    const timeline = record(q, { ...options, multiply });
    for (let index = 0; index < timeline.length; index++) {
      const moment = timeline.seek(index);
      if (!/karatsuba|fft|transform/.test(moment.frame.routine)) continue;
      for (const room of [STAGE, PHONE, HALL]) {
        const picture = paintLead(moment, { ...room, speaker, notation: 'bracket' });
        expect(undrawn(narrate(moment, speaker), picture), `${multiply}, step ${index}`).toEqual([]);
      }
    }
  }
});
