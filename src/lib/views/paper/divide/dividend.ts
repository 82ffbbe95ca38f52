import type { Step } from '../../../routines/routine.ts';
import { findStep, history, lastOf } from '../../../trace/lookup.ts';
import type { MomentOf } from '../../../trace/moment.ts';
import type { Pad } from '../parts/pad.ts';
import { linesThatFit, mostLines } from './layout.ts';
import type { DivisionPage, WorkingLine } from './page.ts';

/** A long run of zeros in the quotient makes no lines, so the search for them has to stop somewhere. */
export const FARTHEST_BACK = 300;

const LIT: Partial<Record<Step['kind'], DivisionPage['lit']>> = {
  start: 'start',
  take: 'taken',
  'bring-down': 'brought',
};

/** The last place that is divided, as far as is known. */
export function lastPlaceOf(moment: MomentOf<'divide-long' | 'divide-subtract' | 'divide-short'>): number {
  const { step } = lastOf(moment);
  return step.kind === 'start' ? 0 : step.i;
}

/** What every method that brings digits down has in common. `isPut` says whether this place's digit is written yet. */
export function divisionSoFar(
  moment: MomentOf<'divide-long' | 'divide-subtract' | 'divide-short'>,
  isPut: boolean,
): Omit<DivisionPage, 'lines' | 'skipped' | 'lineCount'> {
  const { step, shown, frame } = moment;
  const { a, b, quotient } = shown;
  const first = findStep(moment, frame.routine === 'divide-short' ? 'column' : 'take')?.i ?? 0;
  const ending = lastOf(moment).step;
  const place = step.kind === 'start' ? first : step.i;
  const copied = 'copied' in step ? step.copied : 0;
  const period =
    'period' in step && step.period ? { left: place + step.period - 1, right: place } : undefined;
  const last = lastPlaceOf(moment) - ('copied' in ending ? ending.copied : 0);
  const lit = LIT[step.kind] ?? ('period' in step ? undefined : 'divisor');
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

type Lines = Pick<DivisionPage, 'lines' | 'skipped' | 'lineCount' | 'earlier'>;
type Progress = Pick<DivisionPage, 'place' | 'period' | 'lineCount'>;

/** The subtractions to show, above any lines that this step adds. A cycle is kept whole if it can be read. */
export function subtractions(
  moment: MomentOf<'divide-long' | 'divide-subtract'>,
  pad: Pad,
  progress: Progress,
  added: WorkingLine[] = [],
): Lines {
  if (!progress.period) return latest(moment, linesThatFit(pad, progress.lineCount), progress, added);
  const all = latest(moment, Infinity, progress, added);
  const room = mostLines(pad);
  if (all.lines.length + Number(all.skipped) <= room)
    return { ...all, lineCount: all.lines.length + Number(all.skipped) };
  const start = all.lines.findIndex((each) => each.recurs);
  const isWhole = start >= 0 && all.lines.length - start < room;
  // Of a cycle that is too long, the two ends are kept.
  const earlier = isWhole ? undefined : all.lines[start];
  const lines = isWhole ? all.lines.slice(start) : latest(moment, room - 3, progress, []).lines;
  return { lines, earlier, skipped: true, lineCount: lines.length + (earlier ? 3 : 2) };
}

function latest(
  moment: MomentOf<'divide-long' | 'divide-subtract'>,
  room: number,
  { place, period, lineCount }: Progress,
  lines: WorkingLine[],
): Lines {
  let right = place;
  let skipped = false;
  for (const { step: earlier, index } of history(moment)) {
    skipped = moment.index - index > FARTHEST_BACK;
    if (skipped) break;
    if (earlier.kind !== 'subtract') continue;
    const { i, rest } = earlier;
    // Long division takes a multiple of b once in a column; a tally takes b itself, many times.
    const [id, taken] = 'taken' in earlier ? [i, earlier.taken] : [`${i}:${earlier.q}`, moment.shown.b];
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
  return { lines, skipped, lineCount };
}
