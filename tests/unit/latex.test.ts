import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CATALOGUES } from '../../src/lib/language/catalogues.ts';
import { speakerOf } from '../../src/lib/language/speakers.ts';
import { readLink } from '../../src/lib/player/link.ts';
import { latexOf, paperAt } from '../../src/lib/sharing/latex/document.ts';
import { looksFrom } from '../../src/lib/sharing/latex/looks.ts';
import { escaped, suitsPdflatex } from '../../src/lib/sharing/latex/text.ts';
import { textsOf } from '../../src/lib/sharing/working/drawing.ts';
import { segmentsOf } from '../../src/lib/sharing/working/path.ts';
import { record } from '../../src/lib/trace/record.ts';
import { EVERY_ROUTINE } from '../gallery.ts';

const sheets = ['player/theme.css', 'views/marks.css'].map((path) => readFileSync(`src/lib/${path}`, 'utf8'));
const looks = looksFrom(...sheets);
const style = { speaker: speakerOf('en'), notation: 'bracket' };
const route = (d) =>
  segmentsOf({ x: 100, y: 200, d }).map(({ type, points }) => [
    type,
    ...points.flatMap(({ x, y }) => [Math.round(x), Math.round(y)]),
  ]);

test('text stays text', () => {
  expect(escaped('\\input{a}%#$&_^~')).toBe(
    '\\textbackslash{}input\\{a\\}\\%\\#\\$\\&\\_\\textasciicircum{}\\textasciitilde{}',
  );
  expect(escaped('2 × 10⁻³--x₁')).toBe('2~$\\times$~10\\textsuperscript{$-$3}-{}-x\\textsubscript{1}');
});

test.each(['en', 'ro', 'pl'])('pdflatex can set all that views say in %s', (lang) => {
  const words = Object.entries(CATALOGUES[lang]).filter(([key]) => /^(view|mark)\./.test(key));
  expect(words.length).toBeGreaterThan(0);
  expect(words.filter(([, text]) => !suitsPdflatex(escaped(text)))).toEqual([]);
});

test('Chinese asks for xelatex', () => {
  const { source, engine } = latexOf([{ type: 'text', id: 'a', x: 0, y: 0, size: 20, text: '余数' }], looks);
  expect(engine).toBe('xelatex');
  expect(source).toContain('\\usepackage{ctex}');
});

test('paths are followed in both cases', () => {
  const followed = [
    ['move', 110, 210],
    ['line', 120, 210],
    ['line', 130, 210],
    ['line', 130, 240],
    ['curve', 150, 240, 160, 250, 160, 270],
    ['curve', 160, 280, 150, 290, 140, 290],
    ['close'],
    ['line', 100, 205],
  ];
  expect(route('M10 10 20 10H30V40Q60 40 60 70C60 80 50 90 40 90ZL0 5')).toEqual(followed);
  expect(route('m10 10l1e1 0h10v30q30 0 30 30c0 10-10 20-20 20zl-10-5')).toEqual(followed);
  expect(() => route('M0 0T1 1')).toThrow('T1 1');
});

test('an arc goes the way that its flags say', () => {
  const ends = (d) => route(d).map((segment) => segment.slice(-2));
  expect(ends('M-50 0A50 50 0 0 1 50 0')).toContainEqual([100, 150]);
  expect(ends('M-50 0a5 5 0 0 0 100 0')).toContainEqual([100, 250]);
  for (const [x, y] of ends('M-50 0A50 50 0 1 1 0 50'))
    expect(Math.abs(Math.hypot(x - 100, y - 200) - 50)).toBeLessThan(1);
});

test('looks are those of the light theme', () => {
  expect(['fill', 'stroke', 'stroke-width'].map(looks('rect', 'lit first'))).toEqual([
    '#dceafa',
    '#0b5cad',
    '2',
  ]);
  expect(['fill', 'stroke'].map(looks('path', 'solid carry'))).toEqual(['#b13c08', 'none']);
  expect(looks('text', 'label inverse')('fill')).toBe('#fff');
});

test.each(EVERY_ROUTINE)('%s has a node for each piece of writing, and suits pdflatex', (query) => {
  const { q, options } = readLink(`?${query}`).link;
  const timeline = record(q, options);
  for (const share of [0, 0.3, 0.6, 1]) {
    const marks = paperAt(timeline.seek(share * timeline.length), style);
    const { source, engine } = latexOf(marks, looks);
    expect(engine).toBe('pdflatex');
    expect(source.match(/^\\node/gm)).toHaveLength(textsOf(marks).length);
    expect(source).not.toMatch(/NaN|Infinity|undefined|\\path\[\]/);
  }
});

test('working that a screen shows only part of is written whole', () => {
  const marks = paperAt(record(`${'1'.repeat(70)}+1`).seek(Infinity), style);
  expect(marks.filter(({ id }) => /^answer:\d+$/.test(id))).toHaveLength(70);
});
