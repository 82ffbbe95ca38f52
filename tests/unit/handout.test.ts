import { describe, expect, test } from 'vitest';
import { narrate } from '../../src/lib/language/narration/index.ts';
import { textOf } from '../../src/lib/language/speaker.ts';
import { speakerOf } from '../../src/lib/language/speakers.ts';
import { nextStop } from '../../src/lib/player/folds/moves.ts';
import { readLink } from '../../src/lib/player/link.ts';
import { handoutOf } from '../../src/lib/sharing/handout/contents.ts';
import { PAGE } from '../../src/lib/sharing/handout/pieces.ts';
import { textsOf } from '../../src/lib/sharing/working/drawing.ts';
import { record } from '../../src/lib/trace/record.ts';
import { paintPaper } from '../../src/lib/views/paper/index.ts';
import { planPages } from '../../src/lib/worksheet/page-breaks.ts';
import { EVERY_ROUTINE } from '../gallery.ts';

const style = { speaker: speakerOf('en'), notation: 'bracket' };
const handout = (timeline, more) => handoutOf(timeline, { ...style, display: {}, index: 0, ...more });
const marksOf = ({ passages }) =>
  passages.flatMap(({ working }) => working?.pieces ?? []).flatMap(({ marks }) => textsOf(marks));
const answerRow = (contents) =>
  marksOf(contents)
    .filter(({ id }) => /^answer:\d+$/.test(id))
    .map(({ text }) => text);

function expectToFit({ passages }) {
  for (const { square, pieces } of passages.flatMap(({ working }) => working ?? []))
    for (const { columns, rows } of pieces) {
      expect(columns * square).toBeLessThan(PAGE.width + 0.01);
      expect(rows * square).toBeLessThan(PAGE.height + 0.01);
    }
}

describe('a handout', () => {
  test.each(EVERY_ROUTINE)('of %s has the sentences that Next stops on, and working that fits', (query) => {
    const { q, options } = readLink(`?${query}`).link;
    const timeline = record(q, options);
    const told = [];
    for (let at = 0; at < timeline.length; at = nextStop(timeline.peek(at), {}))
      told.push(textOf(narrate(timeline.seek(at), style.speaker)));
    const contents = handout(timeline);
    expect(contents.passages.flatMap(({ sentences }) => sentences.map(textOf))).toEqual(told);
    expect(contents).toMatchObject({ notes: [], answer: timeline.ending.outcome.value });
    expect(marksOf(contents).length).toBeGreaterThan(0);
    expectToFit(contents);
  });

  test('has the finished working of each operation, once', () => {
    expect(answerRow(handout(record('(12+34)*57'))).sort()).toEqual([...'462622'].sort());
  });

  test('keeps a note from the foot of the paper close under the working', () => {
    for (const { working } of handout(record('sqrt(1849)')).passages) expect(working.pieces).toHaveLength(1);
  });

  test('continues a long sum, and loses no digit', () => {
    const contents = handout(record(`${'1234567890'.repeat(9)}+${'1'.repeat(90)}`));
    expect(contents.passages.at(-1).working.pieces.length).toBeGreaterThan(1);
    expect(answerRow(contents).sort()).toEqual([...contents.answer].sort());
    expectToFit(contents);
  });

  test('says what is too long, and still answers', () => {
    expect(handout(record(`${'1'.repeat(400)}+1`))).toEqual({
      passages: [],
      notes: ['share.handout.too-long'],
      answer: `${'1'.repeat(399)}2`,
    });
    const product = handout(record(`${'7'.repeat(30)}*${'8'.repeat(12)}`));
    expect(product.notes).toEqual(['share.handout.no-sentences']);
    expect(answerRow({ passages: product.passages.slice(-1) }).sort()).toEqual([...product.answer].sort());
  });

  test('leaves the numbers as they are at the step on screen', () => {
    const timeline = record('4786+957');
    const moment = timeline.seek(3);
    const paper = () => paintPaper(moment, { ...style, width: 400, height: 400 });
    const before = paper();
    handout(timeline, { index: 3 });
    expect(paper()).toEqual(before);
  });

  test('goes no further than Predict has', () => {
    const contents = handout(record('4786+957'), { seen: 1 });
    expect(contents).toMatchObject({ answer: undefined, notes: ['share.handout.predict'] });
    expect(answerRow(contents)).toEqual(['3']);
  });
});

describe('the pages of a worksheet', () => {
  test('are made a little smaller to save a thin one, and are otherwise shared evenly', () => {
    expect(planPages([80, 45, 45, 45, 45], 250)).toMatchObject({ zoom: 0.95, breaks: [] });
    expect(planPages(Array(10).fill(40), 250)).toMatchObject({ zoom: 1, breaks: [5] });
  });

  test('are never overfull or nearly empty', () => {
    for (let height = 20; height <= 200; height += 9)
      for (let count = 2; count <= 30; count++) {
        const rows = [height + 30, ...Array(count - 1).fill(height)];
        const { zoom, breaks } = planPages(rows, 250);
        const pages = [0, ...breaks].map((start, at) =>
          rows.slice(start, breaks[at]).reduce((sum, row) => sum + row * zoom, 0),
        );
        expect(Math.max(...pages)).toBeLessThan(250.01);
        if (pages.length > 1) expect(Math.min(...pages)).toBeGreaterThan(100);
      }
  });
});
