import { describe, expect, test } from 'vitest';
import { textOf } from '../../../src/lib/language/speaker.ts';
import { speakerOf } from '../../../src/lib/language/speakers.ts';
import { Timeline } from '../../../src/lib/trace/timeline.ts';
import { paintArrays } from '../../../src/lib/workshop/watch/draw/arrays.ts';
import { paintLists } from '../../../src/lib/workshop/watch/draw/lists.ts';
import { listsAt } from '../../../src/lib/workshop/watch/lists.ts';
import { ProgramRecorder } from '../../../src/lib/workshop/watch/record/recorder.ts';
import { Narrator } from '../../../src/lib/workshop/watch/sentence.ts';
import { viewOf } from '../../../src/lib/workshop/watch/step.ts';
import { workshopSpeaker } from '../../../src/lib/workshop/words/index.ts';

/** Records a hand-made trace, each line in a chunk of its own, and gives a way to look at any step. */
function watch(lines, { source = '', input = '', wanted = undefined, crash = undefined } = {}) {
  const recorder = new ProgramRecorder({ source, language: 'cpp', input, wanted });
  const timeline = new Timeline({});
  for (const [at, line] of lines.entries()) {
    recorder.add([at ? line : { call: { name: 'main', depth: 0 }, ...line }]);
    timeline.add(recorder.takeChunk());
  }
  timeline.add(recorder.finish({ output: lines.map((line) => line.printed ?? '').join(''), crash }));
  return (index = Infinity, lang = 'en') => {
    const moment = timeline.seek(index);
    const speaker = workshopSpeaker(speakerOf(lang));
    const surface = { width: 700, height: 400, speaker, notation: 'bracket' };
    const lists = listsAt(moment);
    const sentence = new Narrator(moment, lists, speaker, 'cpp', 'nullptr').sentence();
    const marks = [
      ...paintArrays(moment, surface, speaker).marks,
      ...paintLists(moment, lists, surface, speaker, 'nullptr').marks,
    ];
    const of = (name) => marks.filter((mark) => mark.register === name);
    return {
      ...viewOf(moment),
      index: moment.index,
      sentence,
      said: textOf(sentence),
      marks,
      cells: (name) =>
        of(name)
          .filter(({ id }) => id.endsWith(':digit'))
          .map(({ text }) => text),
      markers: (name) => of(name).flatMap(({ pointer }) => pointer ?? []),
      mark: (id) => marks.find((mark) => mark.id === id),
    };
  };
}

const array = (id, cells, more = {}) => ({ id, length: cells.length, writes: [...cells.entries()], ...more });
const write = (id, length, index, value) => [{ id, length, writes: [[index, value]] }];
const node = (id, value, prev, next) => ({ id, value, links: { prev, next } });

describe('arrays', () => {
  const source =
    'int a[] = {6, 8}, b[] = {1, 1}, c[3];\nfor (int i = 0; i < 2; i++)\n  c[i] = a[i] + 1;\nx = 0;';
  const lines = [
    {
      line: 1,
      set: { a: { array: 1 }, b: { array: 2 }, c: { array: 3 } },
      arrays: [array(1, [6, 8]), array(2, [1, 1]), array(3, [null, null, null])],
    },
    { line: 2, set: { i: 0 } },
    { line: 3, reads: [[1, 0]], arrays: write(3, 3, 0, 7) },
    { line: 2, set: { i: 1 } },
    { line: 3, reads: [[1, 1]], arrays: write(3, 3, 1, 9) },
    { line: 2, gone: ['i'] },
  ];

  test('go forward and back, with cells that were never set', () => {
    const at = watch(lines, { source });
    expect(at(4).cells('c')).toEqual(['7', '9', '?']);
    expect(at(0).cells('c')).toEqual(['?', '?', '?']);
    expect(at(2).cells('c')).toEqual(['7', '?', '?']);
  });

  test('a sentence has the colours of its rows, in every language', () => {
    const at = watch(lines, { source });
    expect(at(2).said).toBe('Reads a[0]\u00a0=\u00a06. c[0] becomes 7.');
    for (const lang of ['en', 'ro', 'pl', 'zh'])
      expect(at(2, lang).sentence.filter(({ role }) => role)).toEqual([
        { text: '6', role: 'first' },
        { text: '7', role: 'result' },
      ]);
    expect(at(2).mark('label:c').look).toContain('result');
  });

  test('an index marks only the rows that it indexes, while it is in sight', () => {
    const at = watch(lines, { source });
    expect(['a', 'b', 'c'].map(at(3).markers)).toEqual([['i'], [], ['i']]);
    expect(at(3).mark('c:pointer:i:wedge').x).toBe(at(3).mark('index:1').x);
    expect(at(5).markers('c')).toEqual([]);
  });

  test.each([-1, 3, 5000])('a crash shows the index %i at fault', (index) => {
    const end = watch(lines, { source, crash: { kind: 'index', line: 3, name: 'c', index, size: 3 } })();
    expect(end.step.line).toBe(3);
    const { text, x } = end.mark('c:fault:index');
    expect(text).toBe(`[${index}]`);
    // Rows that show distant parts share no indices.
    expect(end.mark(`index:${index}`)?.x).toBe(index < 5000 ? x : undefined);
    expect(x > end.mark('label:c').x && x < 700).toBe(true);
  });

  test('a loop that clears a large array is one step, and only the used part is drawn', () => {
    const turns = Array.from({ length: 1000 }, (_, i) => [
      { line: 2, set: { i } },
      { line: 3, arrays: write(1, i + 1, i, 0) },
    ]);
    const at = watch(
      [
        { line: 1, set: { a: { array: 1 } } },
        ...turns.flat(),
        { line: 2, gone: ['i'] },
        { line: 4, arrays: write(1, 1000, 2, 5) },
      ],
      { source: 'int a[1000];\nfor (int i = 0; i < 1000; i++)\n  a[i] = 0;\na[2] = 5;' },
    );
    expect(at().index).toBeLessThanOrEqual(4);
    expect(at(at().index - 2).said).toContain('fills a with zeros');
    expect(at().cells('a')).toEqual(['0', '0', '5']);
  });

  test('a zero that comes into use by being read is not said to be written', () => {
    const at = watch(
      [
        { line: 1, set: { b: { array: 1 }, i: 1 }, arrays: [array(1, [7])] },
        { line: 2, reads: [[1, 1]], arrays: write(1, 2, 1, 0), set: { t: 0 } },
      ],
      { source: '\nt = b[i];' },
    );
    expect(at(1).said).toBe('Reads b[1]\u00a0=\u00a00. t becomes 0.');
  });

  test('a pointer that walks an array is a marker on it', () => {
    const at = watch([
      { line: 1, set: { a: { array: 1 } }, arrays: [array(1, [7, 8])] },
      { line: 2, set: { p: { array: 1, at: 1 } } },
    ]);
    expect(at(1).said).toBe('p becomes &a[1].');
    expect(at(1).mark('a:pointer:p:wedge').x).toBe(at(1).mark('index:1').x);
  });

  test('zeros that are worked out keep their steps', () => {
    const turns = Array.from({ length: 5 }, (_, i) => ({
      line: 1,
      set: { i, a: { array: 1 } },
      arrays: write(1, i + 1, i, 0),
    }));
    expect(watch(turns, { source: 'for (; i < 5; i++) a[i] = x % 10;' })().index).toBe(5);
  });

  test('of many arrays, one that is used comes into sight and moves no other', () => {
    const names = [...'abcdefg'];
    const at = watch([
      {
        line: 1,
        set: Object.fromEntries(names.map((name, id) => [name, { array: id }])),
        arrays: names.map((_, id) => array(id, [id])),
      },
      {
        line: 2,
        reads: [
          [0, 0],
          [1, 0],
        ],
      },
      { line: 3, reads: [[0, 0]], arrays: write(6, 1, 0, 9) },
    ]);
    const heights = (step) => ['a', 'b'].map((name) => at(step).mark(`label:${name}`).y);
    expect(at(1).cells('g')).toEqual([]);
    expect(at(2).cells('g')).toEqual(['9']);
    expect(heights(2)).toEqual(heights(1));
  });
});

describe('nodes', () => {
  const pair = {
    line: 1,
    set: { p: { node: 1 } },
    nodes: [node(1, 4, 'null', 2), node(2, 7, 'unset', 'null')],
  };

  test('have only the links that they really have', () => {
    const at = watch([
      pair,
      { line: 2, nodes: [node(2, 7, 1, 'null')] },
      { line: 3, set: { p: { node: 2 } } },
    ]);
    expect(at(0).cells('p')).toEqual(['4', '7']);
    expect(at(1).mark('node:1:back')).toBeDefined();
    expect(at(0).mark('node:1:back')).toBeUndefined();
    expect(at(0).mark('node:1:unset:-1').text).toBe('?');
    expect(at(2).said).toBe('p moves to the node holding 7.');
    expect(at(2).mark('pointer:p:wedge').x).toBe(at(2).mark('node:1').x);
  });

  test('a ring starts at its oldest node, and its closing link leads back there', () => {
    const ring = watch([{ ...pair, nodes: [node(1, 0, 3, 2), node(2, 5, 1, 3), node(3, 6, 2, 1)] }])(0);
    expect(ring.cells('p')).toEqual(['0', '5', '6']);
    expect(Math.abs(ring.mark('node:2:forward:head').x - ring.mark('node:0').x)).toBeLessThan(
      ring.mark('node:0').width / 2,
    );
  });

  test('a node that is not linked stands apart, and a freed one stays while it is pointed at', () => {
    const at = watch([
      pair,
      { line: 2, set: { q: { node: 3 } }, nodes: [node(3, 9, 'null', 'null')] },
      { line: 3, freed: [3] },
      { line: 4 },
      { line: 5, set: { q: { node: 'null' } } },
    ]);
    expect(at(1).mark('node:2').y).toBeGreaterThan(at(1).mark('node:0').y);
    expect(at(3).mark('node:2:digit').look).toContain('fallen');
    expect(at(4).mark('node:2')).toBeUndefined();
  });

  test('a crash shows the null pointer', () => {
    const end = watch([pair, { line: 2, set: { p: { node: 'null' } } }], {
      crash: { kind: 'null', line: 3, name: 'p' },
    })();
    expect(end.mark('null:p')).toMatchObject({ text: 'p = nullptr', look: 'code bold error' });
  });
});

describe('a wrong answer', () => {
  /** Step k writes c[k − 1], and then the lowest `printed` cells are printed from the top. */
  const blameFor = (cells, wanted, printed = cells.length, width = 0) =>
    watch(
      [
        { line: 1, set: { c: { array: 1 } } },
        ...cells.map((cell, index) => ({ line: 2, arrays: write(1, index + 1, index, cell) })),
        ...cells
          .slice(0, printed)
          .map((cell, index) => ({
            line: 3,
            reads: [[1, index]],
            printed: String(cell).padStart(index < printed - 1 ? width : 0, '0'),
          }))
          .reverse(),
      ],
      { wanted },
    )().step.end.blame;

  test.each([
    [[3, 3, 6, 5], '5743', { kind: 'wrong', index: 1, step: 2, got: '3', wanted: '4' }],
    [[2, 1, 0], '12', { kind: 'extra', index: 2, step: 3 }],
    [[0], '10', { kind: 'unwritten', wanted: '1' }],
    [[2, 1], '12', undefined],
  ])('%j in place of %s', (cells, wanted, blame) => {
    expect(blameFor(cells, wanted)).toEqual(blame && expect.objectContaining(blame));
  });

  test('a digit that was written but not printed is not called unwritten', () => {
    expect(blameFor([0, 1], '10', 1)).toMatchObject({ kind: 'unprinted', index: 1, step: 2 });
  });

  test('leads to a wide cell', () => {
    expect(blameFor([9999, 42, 7], '700439999', 3, 4)).toMatchObject({ kind: 'wrong', index: 1, step: 2 });
  });

  test('that no cell spells leads to its printing', () => {
    const at = watch(
      [
        { line: 1, set: { a: { array: 1 } }, arrays: [array(1, [1])] },
        { line: 2, printed: '1\n' },
      ],
      { input: '1\n2', wanted: '-1' },
    );
    expect(at().step.end.blame).toMatchObject({ kind: 'printed', step: 1 });
  });
});

test('the last step keeps the arrays that leaving main clears away', () => {
  const at = watch(
    [
      { line: 1, set: { c: { array: 1 } }, arrays: [array(1, [4])] },
      { line: 2, gone: ['c'] },
    ],
    { source: 'vector<int> c{4};\n}' },
  );
  expect(at().cells('c')).toEqual(['4']);
});

test('an endless program says that only its first steps are shown', () => {
  const at = watch([{ line: 1 }, { line: 1 }], { crash: { kind: 'loop', line: 1 } });
  expect(at().said).toContain('still running after 2 steps');
});
