import type { Numeral } from '../../digits/digits.ts';
import type { LongStep } from '../../routines/divide-long.ts';
import { history, type Moment } from '../../trace/moment.ts';
import { linesThatFit, longDivision, type Working, type WorkingLine } from './long-division.ts';
import type { Painter, PaperTable } from './pad.ts';

/** A long run of zeros in the quotient makes no lines, so the search for them has to stop somewhere. */
const FARTHEST_BACK = 300;

const placeOf = (moment: Moment | undefined): number => (moment?.step as { i?: number } | undefined)?.i ?? 0;

/** What every method that brings digits down has in common. `isPut` says whether this place's digit is written yet. */
export function divisionSoFar(
  moment: Moment,
  isPut: boolean,
): Omit<Working, 'lines' | 'skipped' | 'lineCount'> {
  const { shown, frame } = moment;
  const step = moment.step as LongStep;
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

const divideLong: Painter<LongStep> = (moment, pad) => {
  const { step } = moment;
  const working = divisionSoFar(moment, ['zero', 'subtract', 'period', 'repeat', 'done'].includes(step.kind));
  const lines: WorkingLine[] = [];
  let right = working.place;
  let skipped = false;
  if (step.kind === 'multiply' || step.kind === 'correct') {
    lines.push({
      id: `taken${right}`,
      digits: step.taken,
      right,
      taken: true,
      rejected: step.over,
      look: 'bold',
    });
  }
  for (const { step: earlier, index } of history(moment)) {
    const full = earlier.kind === 'subtract' && lines.length + 2 > linesThatFit(pad);
    skipped = (full && lines.length > 1) || moment.index - index > FARTHEST_BACK;
    if (skipped) break;
    if (earlier.kind !== 'subtract') continue;
    const { i, rest, taken } = earlier;
    const look = right === working.place && lines.length < 2 ? 'carry bold' : undefined;
    lines.unshift(
      { id: `taken${i}`, digits: taken, right: i, taken: true },
      { id: `rest${i}`, digits: rest, right, end: i, look },
    );
    right = i;
  }
  const guess = 'q' in step && step.kind !== 'subtract' ? step.q : undefined;
  const lastPlace = placeOf(moment.at(moment.frame.lastOwn));
  return longDivision(pad, {
    ...working,
    guess,
    lines,
    skipped,
    lineCount: 2 * (working.first - lastPlace + 1),
  });
};

export const division: PaperTable = { 'divide-long': { paint: divideLong } };
