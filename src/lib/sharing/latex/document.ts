import type { Moment } from '../../trace/moment.ts';
import type { Mark } from '../../views/marks.ts';
import { paintPaper } from '../../views/paper/index.ts';
import { clamp } from '../../views/shapes.ts';
import { hasLook, roomOf, SCREEN, SQUARE, textsOf, wholePaper, type Style } from '../working/drawing.ts';
import type { Looks } from './looks.ts';
import { suitsPdflatex } from './text.ts';
import { Pen, short } from './tikz.ts';

export interface Latex {
  source: string;
  engine: 'pdflatex' | 'xelatex';
}

/** In points: the text of an A4 page, and its margin. */
const PAGE = { width: 483, height: 730, margin: 57 };
/** Points to a pixel. Working that would have to be smaller than this gets a larger page. */
const UNIT = { least: 0.18, most: 0.45 };

/** The paper as a screen shows it, diagram and all, unless that leaves some of the working out of sight. */
export function paperAt(moment: Moment, style: Style): Mark[] {
  const { marks } = paintPaper(moment, { ...SCREEN, ...style });
  const whole = wholePaper(moment, style) ?? [];
  const inSight = new Set(marks.map(({ id }) => id));
  const isWhole = textsOf(whole).every(({ id }) => inSight.has(id) || /^(place|remark|foot):|:sum$/.test(id));
  return withHeadingOnTop(isWhole ? marks : whole);
}

/** The heading leaves the paper's corner, which may be far from the working. */
function withHeadingOnTop(marks: Mark[]): Mark[] {
  const rest = marks.filter(({ id }) => id !== 'heading');
  const heading = marks.find(({ id }) => id === 'heading');
  if (!heading) return marks;
  if (textsOf(rest).length === 0) return [heading];
  const { x, y } = roomOf(inkOf(rest));
  return [...rest, { ...heading, x: x[0], y: y[0] - SQUARE / 2 }];
}

/** Leaves out the ruling and the highlight of a line, which run the width of the paper. */
function inkOf(marks: Mark[]): Mark[] {
  return marks.filter((mark) => !hasLook(mark, 'grid') && !/^(line|row):band/.test(mark.id));
}

/** A whole document that draws these marks. */
export function latexOf(marks: Mark[], looks: Looks): Latex {
  const drawn = inkOf(marks).filter((mark) => !(mark.type === 'text' && mark.unseen));
  const { x, y } = drawn.length > 0 ? roomOf(drawn) : { x: [0, 1], y: [0, 1] };
  const [width, height] = [x[1] - x[0], y[1] - y[0]];
  const unit = clamp(Math.min(PAGE.width / width, PAGE.height / height), UNIT.least, UNIT.most);
  const pen = new Pen(looks, { x: x[0], y: y[0] }, unit);
  const body = drawn.map((mark) => pen.draw(mark)).join('\n');
  const engine = suitsPdflatex(body) ? 'pdflatex' : 'xelatex';
  const side = (text: number, needed: number): number => short(Math.max(text, needed) + 2 * PAGE.margin + 1);
  const [across, down] = [side(PAGE.width, width * unit), side(PAGE.height, height * unit)];
  const lines = [
    `% !TeX program = ${engine}`,
    '\\documentclass{article}',
    ...(engine === 'pdflatex'
      ? ['\\usepackage[T1]{fontenc}', '\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}']
      : ['\\usepackage{ctex}']),
    `\\usepackage[paperwidth=${across}pt, paperheight=${down}pt, margin=${PAGE.margin}pt]{geometry}`,
    '\\usepackage{amssymb, tikz}',
    '\\pagestyle{empty}',
    '\\begin{document}',
    '\\noindent',
    '\\begin{tikzpicture}[x=1pt, y=-1pt, inner sep=0pt, outer sep=0pt]',
    ...[...pen.colours].map(([digits, name]) => `\\definecolor{${name}}{HTML}{${digits}}`),
    ...(body.includes('\\struck{')
      ? ['\\def\\struck#1{\\sbox0{#1}\\rlap{\\rule[0.6ex]{\\wd0}{0.5pt}}\\usebox0}']
      : []),
    `\\useasboundingbox (0,0) rectangle ${pen.at({ x: x[1], y: y[1] })};`,
    body,
    '\\end{tikzpicture}',
    '\\end{document}',
  ];
  return { source: `${lines.join('\n')}\n`, engine };
}
