import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Options } from '../../src/lib/common/options.ts';
import { prepare } from '../../src/lib/expression/prepare.ts';
import { evaluate } from '../../src/lib/index.ts';
import { Reader, Writer } from '../../src/lib/trace/codec.ts';
import { withDetail } from '../../src/lib/trace/detail.ts';
import { history } from '../../src/lib/trace/lookup.ts';
import { ancestry, type Moment } from '../../src/lib/trace/moment.ts';
import { record } from '../../src/lib/trace/record.ts';
import { Recorder, type FailureStep } from '../../src/lib/trace/recorder.ts';
import { Timeline } from '../../src/lib/trace/timeline.ts';
import { forAll } from './support/inputs.ts';
import { cellsIn, sentenceOf, snapshot } from './support/live-run.ts';

const Q = '(12.5 - 99.75) * 309 / 7';

function start(q: string, options: Options = {}) {
  const task = withDetail(prepare(q, options));
  return { recorder: new Recorder(task), timeline: new Timeline(task.options) };
}

const indices = (timeline: Timeline) => Array.from({ length: timeline.length }, (_, index) => index);
const kinds = (timeline: Timeline) => indices(timeline).map((index) => timeline.peek(index)!.step.kind);
const sentences = (timeline: Timeline) => indices(timeline).map((index) => sentenceOf(timeline.seek(index)));

function everything(moment: Moment) {
  const { frame, counts, touches } = moment;
  const byId = (key: string, value: { id: number }) => (key === 'register' ? value.id : value);
  const place = [frame.id, frame.first, frame.caller, moment.previous()?.index];
  return snapshot(moment) + JSON.stringify([place, counts, touches, moment.changes()], byId);
}

describe('recording', () => {
  it('goes only as far as it is asked', () => {
    const long = '9'.repeat(20_000);
    const { recorder, timeline } = start(`${long} * ${long}`);
    timeline.add(recorder.record((drafted) => drafted >= 10));
    expect([timeline.length, timeline.ending]).toEqual([10, undefined]);
    expect(timeline.seek(1e9).index).toBe(9);
  });

  it.each([1, 2, 7])(
    'is the same in chunks of %i, handed over as plain data while the reader moves',
    (size) => {
      const whole = record(Q);
      const { recorder, timeline } = start(Q);
      while (!recorder.ending) {
        timeline.add(structuredClone(recorder.record((drafted) => drafted >= size)));
        for (const index of [timeline.length - 1, timeline.length >> 1]) {
          expect(everything(timeline.seek(index))).toBe(everything(whole.seek(index)));
        }
      }
      for (const index of indices(whole).reverse()) {
        expect(everything(timeline.seek(index))).toBe(everything(whole.seek(index)));
        expect(timeline.peek(index)!.frame.last).toBe(whole.peek(index)!.frame.last);
      }
      expect([timeline.length, timeline.marks, timeline.ending]).toEqual([
        whole.length,
        whole.marks,
        whole.ending,
      ]);
    },
  );

  it('takes tens of bytes for a step', () => {
    const { recorder } = start(`${'9'.repeat(2000)} + 1`);
    recorder.record(() => false);
    expect(recorder.size / recorder.steps).toBeLessThan(80);
  });

  it('marks and counts carries, borrows and roundings', () => {
    const timeline = record('(92.5 - 19.75) * 309 / 7');
    const all = kinds(timeline).map((kind, index) => ({ index, kind }));
    const of = (...wanted: string[]) => all.filter(({ kind }) => wanted.includes(kind));
    expect(new Set(timeline.marks.map(({ kind }) => kind))).toEqual(new Set(['carry', 'borrow', 'round']));
    expect(timeline.marks).toEqual(of('carry', 'borrow', 'round'));
    const { counts } = timeline.peek(timeline.length - 1)!;
    expect(counts).toMatchObject({ carries: of('carry').length, borrows: of('borrow').length });
  });

  it('gives each frame the range of its steps, and each step those before it in its frame', () => {
    const timeline = record(Q);
    const moments = indices(timeline).map((index) => timeline.peek(index)!);
    for (const moment of moments) {
      const { id, first, last } = moment.frame;
      const inside = moments.filter((other) => ancestry(other.frame).some((frame) => frame.id === id));
      expect([first, last]).toEqual([inside[0].index, inside.at(-1)!.index]);
      const own = inside.filter((other) => other.frame.id === id && other.index <= moment.index);
      expect([...history(moment)].map((each) => each.index)).toEqual(own.map((each) => each.index).reverse());
    }
  });

  it.each([
    [-5, 0],
    [Infinity, 7],
    [NaN, 0],
    [2.5, 2],
  ])('seeks %d at step %i', (wanted, index) => {
    const [timeline, replay] = [record('999 + 1', {}, { mostSteps: 8 }), record('999 + 1')];
    timeline.seek(4);
    expect(snapshot(timeline.seek(wanted))).toBe(snapshot(replay.seek(index)));
  });
});

describe('a full timeline', () => {
  it.each<[string, Options]>([
    [Q, {}],
    [Q, { base: 1000, rounding: 'floor', precision: 3, layout: 'list' }],
    ['1,234 * 5678', { lang: 'ro' }],
    ['255 * 255', { mode: 'integer', base: 2 }],
    ['999999 * 999', { layout: 'prefixed', capacity: 3, base: 1000 }],
  ])('still gives the result of %s %j', (q, options) => {
    const { length, ending } = record(q, options, { mostSteps: 5 });
    const { value, exact } = evaluate(q, options);
    expect(length).toBe(5);
    expect(ending).toMatchObject({ truncated: true, outcome: { value, exact } });
  });

  it('is not called cut short if the last step just fits', () => {
    expect(record(Q, {}, { mostSteps: record(Q).length }).ending?.truncated).toBe(false);
  });

  it('still gives an error that lies past its end', () => {
    expect(record('999 * 999 / 0', {}, { mostSteps: 5 }).ending).toMatchObject({
      truncated: true,
      problem: { code: 'division-by-zero', position: 10 },
    });
  });
});

describe('a failure', () => {
  it('is the last step, after the working that led to it', () => {
    const timeline = record('1 / (5 - 5)');
    expect(kinds(timeline)).toContain('column');
    expect(kinds(timeline).at(-1)).toBe('failure');
    expect(sentences(timeline).at(-1)).toMatch(/divides by zero/);
    expect(timeline.ending).toMatchObject({ problem: { code: 'division-by-zero', position: 2 } });
  });

  it('shows the digit that a full array refused', () => {
    const { refused } = record('999 + 1', { layout: 'prefixed', capacity: 3 }).seek(Infinity)
      .step as FailureStep;
    expect([cellsIn(refused!.full), refused!.digit]).toEqual([[0, 0, 0], 1]);
  });
});

describe('an operation', () => {
  const options: Options = { detail: 'operations' };
  const folded = record(Q, options);

  it('opens into the steps that it has in digits', () => {
    const places = indices(folded).filter((index) => kinds(folded)[index] === 'operation');
    const opened = places.flatMap((open) => sentences(record(Q, options, { open })));
    const digits = record(Q);
    const isInside = (index: number) =>
      ancestry(digits.peek(index)!.frame).some((f) => f.routine === 'operate');
    expect(places).toHaveLength(3);
    expect(opened).toEqual(sentences(digits).filter((_, index) => isInside(index)));
  });

  it('counts only its own work once opened', () => {
    const open = kinds(folded).lastIndexOf('operation');
    expect(record(Q, options, { open }).peek(0)!.counts.reads).toBeLessThan(5);
  });

  it.each([0, -1, 1e6])('is not found at step %i', (open) => {
    expect(() => record('1 + 2 + 3', options, { open })).toThrow('error.nothing-to-open');
  });

  it('is not found before the first step', () => {
    expect(() => record('1 + 2', options, { open: -1 })).toThrow('error.nothing-to-open');
  });
});

describe('the codec', () => {
  function roundTrip(value: unknown) {
    const writer = new Writer(() => 0);
    writer.value(value);
    const tables = { words: writer.words.takeFresh(), shapes: writer.shapes.takeFresh(), registers: [] };
    return new Reader(writer.takeBytes(), 0, tables).value();
  }

  it('gives back any plain data', () => {
    const data = fc.anything({ key: fc.constantFrom('a', 'b', 'kind', 'i'), maxDepth: 3 });
    forAll(data, 300, (value) => {
      expect(JSON.stringify(roundTrip(value))).toBe(JSON.stringify(value));
    });
  });

  it('keeps numbers exact at the edges, and outgrows its first buffer', () => {
    const numbers = [0, 127, 128, 2 ** 31, -(2 ** 53) + 1, 2 ** 53, 1e300, 0.1, -Infinity, NaN, undefined];
    const many = Array(500).fill(numbers);
    expect(roundTrip(many)).toEqual(many);
  });
});
