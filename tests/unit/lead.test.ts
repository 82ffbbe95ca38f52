import { describe, expect, test } from 'vitest';
import { narrate } from '../../src/lib/language/narration/index.ts';
import { speakerOf } from '../../src/lib/language/speakers.ts';
import { readLink } from '../../src/lib/player/link.ts';
import { record } from '../../src/lib/trace/record.ts';
import { leadOf, paintLead } from '../../src/lib/views/lead.ts';
import { AWKWARD, EVERY_ROUTINE } from '../gallery.ts';
import { undrawn } from './support/colours.ts';

/** The paper on the stage, on a phone and in a hall. */
const ROOMS = [
  { width: 600, height: 440 },
  { width: 334, height: 330 },
  { width: 1850, height: 740 },
];

describe.each([...EVERY_ROUTINE, ...AWKWARD])('%s', (query) => {
  test('each number that a sentence colours is drawn in its lead view, in that colour', () => {
    const { q, options, display } = readLink(query).link;
    const timeline = record(q!, options, { mostSteps: 600 });
    const speaker = speakerOf(options.lang ?? 'en');
    const notation = display.notation ?? speaker.text('mark.long-division');
    const faults = Array.from({ length: timeline.length }, (_, index) => {
      const moment = timeline.seek(index);
      const sentence = narrate(moment, speaker);
      const missing = new Set(
        ROOMS.flatMap((room) => undrawn(sentence, paintLead(moment, { ...room, speaker, notation }))),
      );
      return [...missing].map((number) => `step ${index}: ${leadOf(moment)} lacks ${number}`);
    });
    expect(faults.flat()).toEqual([]);
  });
});

test('a number in another colour, or with another digit, is noticed', () => {
  const digit = (text: string, x: number, look: string) => ({
    type: 'text',
    id: text,
    x,
    y: 9,
    size: 9,
    text,
    look,
  });
  const picture = {
    marks: [digit('7', 2, 'first'), digit('4', 1, 'first bold'), digit('9', 3, '')],
    summary: '',
  };
  const sentence = [
    ['47', 'first'],
    ['47', 'second'],
    ['74', 'first'],
    ['479', 'first'],
  ].map(([text, role]) => ({ text, role }));
  expect(undrawn(sentence, picture)).toEqual(['47 (second)', '74 (first)', '479 (first)']);
});

test.each([
  ['q=4786+957', 3, undefined, 'paper'],
  ['q=4786+957&layout=list', 3, ['array', 'list', 'code'], 'list'],
  ['q=4786+957', 3, ['code'], 'code'],
  ['q=2+3*4', 2, undefined, 'expression'],
  ['q=2+3*4', 2, ['paper'], 'paper'],
  ['q=123*456&multiply=fft', 42, undefined, 'butterflies'],
  ['q=9999+1&layout=prefixed&capacity=4', 99, undefined, 'array'],
])('%s at step %i, with the views %j, is led by %s', (query, step, views, lead) => {
  const { q, options } = readLink(query).link;
  expect(leadOf(record(q!, options).seek(step), views)).toBe(lead);
});
