import type { Numeral } from '../../../digits/digits.ts';
import { widthOf } from '../../../digits/figure.ts';
import { signOf } from '../../../language/notation.ts';
import { cellText } from '../../../language/numerals.ts';
import type { Sentence } from '../../../language/speaker.ts';
import type { DivideLongStep } from '../../../routines/divide/long.ts';
import type { DivideShortStep } from '../../../routines/divide/short.ts';
import type { DivideSubtractStep } from '../../../routines/divide/subtract.ts';
import { history, type Moment } from '../../../trace/moment.ts';
import type { Mark, TextMark } from '../../marks.ts';
import { clamp, fittedSize, line, textWidth } from '../../shapes.ts';
import { ruled, type Line } from '../parts/lines.ts';
import { linesThatFit, longDivision, type DivisionPage, type WorkingLine } from './page.ts';
import { moved } from '../parts/moved.ts';
import { HEADING, type Pad, type Painter, type PaperTable } from '../parts/pad.ts';
import { divideNewton, reciprocal } from './newton.ts';

/** A long run of zeros in the quotient makes no lines, so the search for them has to stop somewhere. */
const FARTHEST_BACK = 300;

const placeOf = (moment: Moment | undefined): number => (moment?.step as { i?: number } | undefined)?.i ?? 0;

/** What every method that brings digits down has in common. `isPut` says whether this place's digit is written yet. */
function divisionSoFar(
  moment: Moment,
  isPut: boolean,
): Omit<DivisionPage, 'lines' | 'skipped' | 'lineCount'> {
  const { shown, frame } = moment;
  const step = moment.step as DivideLongStep;
  const { a, b, quotient } = shown as Record<string, Numeral>;
  const first = placeOf(moment.at(frame.first + 1));
  const ending = moment.at(frame.lastOwn)!;
  const place = step.kind === 'start' ? first : step.i;
  const copied = 'copied' in step ? step.copied : 0;
  const period =
    'period' in step && step.period ? { left: place + step.period - 1, right: place } : undefined;
  const last = placeOf(ending) - ((ending.step as { copied?: number }).copied ?? 0);
  const lit =
    ({ start: 'start', take: 'taken', 'bring-down': 'brought' } as const)[step.kind as string] ??
    ('period' in step ? undefined : 'divisor');
  return {
    a,
    b,
    quotient,
    scale: frame.setting.scale ?? 0,
    first,
    place,
    last,
    written: isPut ? place - copied : place + 1,
    period,
    lit,
  };
}

/** The latest subtractions that fit on the page, above any lines that this step adds. */
function subtractions(
  moment: Moment<DivideLongStep | DivideSubtractStep>,
  room: number,
  { place, period }: Pick<DivisionPage, 'place' | 'period'>,
  lines: WorkingLine[] = [],
): Pick<DivisionPage, 'lines' | 'skipped'> {
  let right = place;
  let skipped = false;
  for (const { step: earlier, index } of history(moment)) {
    skipped = moment.index - index > FARTHEST_BACK;
    if (skipped) break;
    if (earlier.kind !== 'subtract') continue;
    const { i, rest } = earlier;
    // Long division takes a multiple of b once in a column; a tally takes b itself, many times.
    const [id, taken] =
      'taken' in earlier ? [i, earlier.taken] : [`${i}:${earlier.q}`, moment.shown.b as Numeral];
    const look = right === place && lines.length < 2 ? 'carry bold' : undefined;
    const recurs = period && i === period.left + 1 && !lines.some((each) => each.recurs);
    skipped = lines.length + 2 > room && lines.length > 1;
    // What is left out ends just above a remainder, so that no line is taken from nothing.
    if (skipped && lines.length >= room) lines.shift();
    else lines.unshift({ id: `rest${id}`, digits: rest, right, end: i, look, recurs });
    if (skipped) break;
    lines.unshift({ id: `taken${id}`, digits: taken, right: i, taken: true });
    right = i;
  }
  return { lines, skipped };
}

const divideLong: Painter<DivideLongStep> = (moment, pad) => {
  const { step } = moment;
  const working = divisionSoFar(moment, ['zero', 'subtract', 'period', 'repeat', 'done'].includes(step.kind));
  const right = working.place;
  const tried: WorkingLine[] =
    step.kind === 'multiply' || step.kind === 'correct'
      ? [{ id: `taken${right}`, digits: step.taken, right, taken: true, rejected: step.over, look: 'bold' }]
      : [];
  const guess = 'q' in step && step.kind !== 'subtract' ? step.q : undefined;
  const lastPlace = placeOf(moment.at(moment.frame.lastOwn));
  const lineCount = 2 * (working.first - lastPlace + 1);
  const lines = subtractions(moment, linesThatFit(pad, lineCount), working, tried);
  return longDivision(pad, { ...working, ...lines, guess, lineCount });
};

const divideBySubtracting: Painter<DivideSubtractStep> = (moment, pad) => {
  const { step, frame } = moment;
  const strip = clamp(pad.height / 10, 30, 64);
  const below = { ...pad, height: pad.height - strip };
  const working = divisionSoFar(moment, ['zero', 'count', 'period', 'repeat', 'done'].includes(step.kind));
  // No step makes more than two lines, and the first three make none.
  const lineCount = 2 * (frame.lastOwn - frame.first - 2);
  const lines = subtractions(moment, linesThatFit(below, lineCount), working);
  const marks = longDivision(below, { ...working, ...lines, lineCount });
  return [
    ...moved(marks, 0, strip),
    ...('period' in step ? [] : tally(pad, strip, 'q' in step ? step.q : 0)),
  ];
};

/** The count for this digit, in strokes bundled by fives, as far as they fit. */
function tally(pad: Pad, strip: number, count: number): Mark[] {
  const say = (tally: number): Sentence =>
    pad.speaker.say('tally.label', { tally: { text: String(tally), role: 'result' } });
  const [y, size] = [HEADING + strip / 2, 0.58 * strip];
  const label: Mark = { type: 'text', id: 'tally', x: 14, y, text: say(count), size, anchor: 'start' };
  const [start, gap] = [label.x + textWidth(say(pad.base), size), 0.36 * size];
  const xOf = (at: number): number => start + gap * (at + Math.floor(at / 5));
  if (xOf(count) > pad.width - 10) return [label];
  const strokes = Array.from({ length: count }, (_, at): Mark => {
    const [from, to, reach] =
      at % 5 === 4 ? [xOf(at - 4) - 0.6 * gap, xOf(at) - 0.4 * gap, 0.3] : [xOf(at), xOf(at), 0.48];
    const stroke = line(
      `tally:${at}`,
      { x: from, y: y + reach * size },
      { x: to, y: y - reach * size },
      'rule result',
    );
    return { ...stroke, appears: 'first' };
  });
  return [label, ...strokes];
}

/** Short division is always written under a bracket, with each remainder small in front of the next digit. */
const divideShort: Painter<DivideShortStep> = (moment, pad) => {
  const { step } = moment;
  const working = divisionSoFar(moment, step.kind !== 'start');
  const lit = 'k' in step ? 'brought' : working.lit;
  const height = clamp(0.42 * pad.height, 130, 320);
  const page = { ...working, lit, lines: [], skipped: false, lineCount: 1 };
  const marks = longDivision({ ...pad, height, notation: 'bracket' }, page);
  const digitAt = (col: number): TextMark | undefined =>
    marks.find(({ id }) => id === `dividend:${col}`) as TextMark;
  // A point keeps close to the digit before it, which leaves the gap to a remainder.
  for (const mark of marks)
    if (mark.type === 'text' && mark.id.endsWith(':point') && pad.base <= 16) mark.x -= 0.26 * mark.size;
  const lines: Line[] = [];
  for (const { step: earlier, index } of history(moment)) {
    if (moment.index - index > FARTHEST_BACK) break;
    if (!('k' in earlier)) continue;
    const id = String(earlier.i);
    if (id !== lines[0]?.id)
      lines.unshift({ id, text: shortLine(pad, earlier), lit: index === moment.index });
    if (earlier.kind !== 'remainder') continue;
    const [left, right] = [digitAt(earlier.i), digitAt(earlier.i - 1)];
    const inUse = 'k' in step && earlier.i - step.i === Number(step.kind === 'column');
    if (left && right) marks.push(...smallRemainder(earlier.i, String(earlier.rest), left, right, inUse));
  }
  return [...marks, ...ruled(pad, lines, height)];
};

/** What is done in the head for one column. The remainder is a question until its own step. */
function shortLine({ base, speaker }: Pad, step: Extract<DivideShortStep, { k: number }>): Sentence {
  const { carried, x, q, k } = step;
  const t = carried && widthOf(base) ? carried + cellText(x, base, true) : carried * base + x;
  const rest = step.kind === 'remainder' ? step.rest : step.exact ? 0 : '?';
  return [
    { text: `${t} = ` },
    { text: String(q), role: 'result' },
    { text: ` ${signOf(speaker, 'multiply')} ` },
    { text: String(k), role: 'second' },
    { text: ' + ' },
    { text: String(rest), role: 'carry' },
  ];
}

/** One that is too long for the gap between two digits goes underneath, and only while it is in use. */
function smallRemainder(i: number, text: string, left: TextMark, right: TextMark, inUse: boolean): Mark[] {
  const half = textWidth(right.text, right.size) / 2;
  const size = fittedSize(text, right.x - left.x - 2 * half, Math.max(0.52 * right.size, 12));
  const from = { x: left.x, y: left.y };
  const mark = {
    type: 'text',
    id: `remainder:${i}`,
    text,
    from,
    look: inUse ? 'carry bold' : 'carry',
  } as const;
  if (size >= 11) return [{ ...mark, x: right.x - half, y: right.y - 0.3 * right.size, size, anchor: 'end' }];
  const under = { x: (left.x + right.x) / 2, y: right.y + 1.2 * right.size, size: 0.7 * right.size };
  return inUse ? [{ ...mark, ...under }] : [];
}

export const division: PaperTable = {
  'divide-long': { paint: divideLong },
  'divide-subtract': { paint: divideBySubtracting },
  'divide-short': { paint: divideShort },
  'divide-newton': { paint: divideNewton },
  reciprocal: { paint: reciprocal },
};
