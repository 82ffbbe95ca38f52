import type { Numeral } from '../../../digits/digits.ts';
import { growthSum } from '../../../language/narration/root.ts';
import { Voice } from '../../../language/narration/voice.ts';
import { cellText } from '../../../language/numerals.ts';
import type { Sentence } from '../../../language/speaker.ts';
import type { RootDigitsStep } from '../../../numbers/root/digits.ts';
import { isZero } from '../../../routines/cells.ts';
import { history, lastOf, latestStep, stepOf } from '../../../trace/lookup.ts';
import type { MomentOf } from '../../../trace/moment.ts';
import type { Mark } from '../../marks.ts';
import { fittedSize, line, textWidth } from '../../shapes.ts';
import { withDiagram } from '../parts/diagram.ts';
import type { Pad, Painter } from '../parts/pad.ts';
import { Sheet } from '../parts/sheet.ts';
import { growingSquare } from './square.ts';

/** A line under the number. `i` is the group that it ends under. */
interface WorkingLine {
  id: string;
  i: number;
  digits: Numeral;
  /** For a line that is taken away: the sum that gave it. */
  sum?: Sentence;
  rejected?: boolean;
}

/** Columns to the left of the number, for the sums, and the room under the sheet for the digit being tried. */
const MARGIN = 3;
const FOOT = 34;
const DIAGRAM_SHARE = 0.54;

/** The latest lines, in order. A remainder is drawn once, with as many groups as have come down beside it. */
function linesOf(moment: MomentOf<'root-digits'>, v: Voice, most: number): WorkingLine[] {
  const lines: WorkingLine[] = [];
  for (const { step, index } of history(moment)) {
    if (lines.length > most) break;
    const below = lines[0];
    if (step.kind === 'try' && (index === moment.index || !step.over)) {
      lines.unshift({
        id: `taken:${step.i}:${step.d}`,
        i: step.i,
        digits: step.taken.digits,
        sum: growthSum(v, step),
        rejected: step.over,
      });
    } else if ((step.kind === 'bring-down' || step.kind === 'subtract') && (!below || below.sum)) {
      lines.unshift({
        id: `rest:${step.i - Number(step.kind === 'subtract')}`,
        i: step.i,
        digits: step.rest.digits,
      });
    }
  }
  return lines;
}

export const rootDigits: Painter<'root-digits'> = (moment, pad) => {
  const { a, n, top, last } = stepOf(moment, 'group');
  if (n > 2 || pad.square) return working(moment, pad, false);
  const ending = lastOf(moment).step;
  const length = ending.kind === 'done' ? ending.result.digits.length : top - last + 1;
  return withDiagram(
    pad,
    // Side by side on a phone, the working needs the larger part.
    pad.width < 400 && pad.height < 300 ? 1 - DIAGRAM_SHARE : DIAGRAM_SHARE,
    (part) => working(moment, part, true),
    (room) => growingSquare(moment, a, length, new Voice(pad.speaker, moment), room),
  );
};

/** A root on paper: the number in groups under its root, and below it what each digit takes away. A diagram takes over the sums. */
function working(moment: MomentOf<'root-digits'>, pad: Pad, hasDiagram: boolean): Mark[] {
  const { step } = moment;
  const { a, n, top, last } = stepOf(moment, 'group');
  const ending = lastOf(moment).step;
  const end = ending.kind === 'done' ? -ending.result.scale : last;
  const i = step.kind === 'group' ? top : step.kind === 'done' ? end : step.i;
  const v = new Voice(pad.speaker, moment);
  const foot = hasDiagram ? 0 : Math.max(FOOT, pad.height / 11);
  const paper = { ...pad, height: pad.height - foot };
  const most = Math.max(Sheet.mostRows(paper) - 2, 2);
  const left = Math.max(a.digits.length - a.scale - 1, 0);
  const extent = {
    left: left + (hasDiagram ? 1 : MARGIN),
    right: end * n,
    rows: 2 + Math.min(2 * (top - end + 1), most),
  };
  // Once the working leaves the first window, the group in hand stays at the right edge, with all the room to its left.
  const opening = new Sheet(paper, extent);
  const sheet =
    opening.right <= i * n || step.kind === 'group'
      ? opening
      : new Sheet(paper, { ...extent, right: i * n }, { col: i * n });
  const all = linesOf(moment, v, most);
  const inSight = all.filter((each) => each.i * n <= sheet.left);
  const skipped = all.length > most || inSight.length < all.length;
  const lines = skipped ? inSight.slice(1 - most) : all;
  const active = step.kind !== 'group' && step.kind !== 'done' && !pad.finished;

  const padded: Numeral = {
    length: left + 1 - end * n,
    digitAt: (place) => a.digits.digitAt(place + end * n + a.scale),
  };
  const inGroup = (col: number): boolean => active && Math.floor(col / n) === i;
  // The first group is not copied down: it is itself what the first digit must fit into.
  const isRest = i === top && step.kind !== 'subtract';
  const look = (col: number): string | undefined =>
    step.kind === 'group' && col >= -a.scale
      ? 'first'
      : inGroup(col)
        ? `${isRest ? 'carry' : 'first'} bold`
        : col < -a.scale
          ? 'muted'
          : undefined;
  sheet.number('number', padded, { row: 1, right: end * n, scale: -end * n, look });
  radical(sheet, n, left, end * n);
  rootSoFar(sheet, moment, n, top, i, active);
  if (skipped)
    sheet.write('skipped', Math.min(lines[0].i * n, sheet.left), 2, '⋮', {
      look: 'label muted',
      shrink: 0.8,
    });
  const rest = isRest ? -1 : lines.findLastIndex(({ sum }) => !sum);
  lines.forEach((each, at) => workingLine(sheet, each, n, 2 + Number(skipped) + at, active && at === rest));
  return [...sheet.finish(), ...(active && foot ? trial(step, v, pad, foot) : [])];
}

/** The root sign, and a tick between each two groups. */
function radical(sheet: Sheet, n: number, left: number, right: number): void {
  const { cell } = sheet;
  sheet.rule('roof', 0, left, right);
  const d = `M0 0l${-0.25 * cell} ${0.92 * cell}l${-0.2 * cell} ${-0.42 * cell}l${-0.14 * cell} ${0.08 * cell}`;
  if (sheet.sees(left + 1))
    sheet.marks.push({ type: 'path', id: 'radical', ...sheet.at(left + 0.5, 0.5), d, look: 'rule' });
  if (n > 2) sheet.write('degree', left + 0.5 + (0.5 * cell) / sheet.pitch, 0.68, String(n), { shrink: 0.5 });
  for (const col of sheet.columns(right + 1, left)) {
    if (col % n === 0 && col !== 0)
      sheet.marks.push(
        line(`tick:${col}`, sheet.at(col - 0.5, 0.5), sheet.at(col - 0.5, 0.85), 'stroke carry'),
      );
  }
}

/** Each digit stands over its group. */
function rootSoFar(
  sheet: Sheet,
  moment: MomentOf<'root-digits'>,
  n: number,
  top: number,
  i: number,
  active: boolean,
): void {
  const known = latestStep(moment, 'subtract');
  const { step } = moment;
  const middle = n <= 3 ? (n - 1) / 2 : 0;
  for (
    let group = Math.max(i, Math.floor(sheet.right / n));
    group <= top && group * n <= sheet.left;
    group++
  ) {
    const digit =
      known && group >= known.i
        ? known.result.digits.digitAt(group - known.i)
        : 'd' in step
          ? step.d
          : undefined;
    const current = active && group === i;
    const look =
      current && step.kind === 'try' && step.over ? 'error bold' : current ? 'result bold' : 'result';
    const col = group * n + middle;
    if (current) sheet.band('band:root', { col: col + middle, row: 0 }, { col: col - middle, row: 0 });
    if (digit !== undefined)
      sheet.write(`root:${group}:${digit}`, col, 0, cellText(digit, sheet.pad.base, group < top), {
        look,
        appears: 'first',
      });
  }
  if (i < 0) sheet.point('root', 0, 0, 'result');
}

function workingLine(
  sheet: Sheet,
  { id, i, digits, sum, rejected }: WorkingLine,
  n: number,
  row: number,
  latest: boolean,
): void {
  const right = i * n;
  const left = right + digits.length - 1;
  sheet.number(id, digits, {
    row,
    right,
    look: () => (rejected ? 'error' : latest ? 'carry bold' : undefined),
  });
  if (!sum) return;
  sheet.write(`${id}:minus`, left + 1, row, '−', { shrink: 0.8 });
  if (rejected) sheet.rule(`${id}:struck`, row - 0.5, left, right, 'stroke error');
  else sheet.rule(`${id}:rule`, row, left + 0.5, right, 'stroke');
  const { x, y } = sheet.at(left + 1.6, row);
  const size = Math.max(0.5 * sheet.cell, 13);
  if (sheet.sees(left + 1) && textWidth(sum, size) < x)
    sheet.marks.push({
      type: 'text',
      id: `${id}:sum`,
      x,
      y,
      text: sum,
      size,
      anchor: 'end',
      appears: 'first',
    });
}

/** Under the sheet: where the digit being tried comes from, or what it would add. */
function trial(step: RootDigitsStep, v: Voice, { width, height }: Pad, foot: number): Mark[] {
  if ((step.kind !== 'estimate' && step.kind !== 'try') || step.d === 0) return [];
  const text =
    step.kind === 'try' || isZero(step.result.digits)
      ? growthSum(v, step)
      : [
          ...v.joined(
            [v.number(step.rest, 'carry'), v.number(step.slope, 'second')],
            v.speaker.text('sign.divide'),
          ),
          { text: ' → ' },
          v.digit(step.d, 'result'),
        ];
  const size = fittedSize(text, width - 28, 0.6 * foot);
  return [{ type: 'text', id: 'trial', x: 14, y: height - foot / 2, text, size, anchor: 'start' }];
}
