import type { Painter } from '../parts/pad.ts';
import { divisionSoFar, lastPlaceOf, subtractions } from './dividend.ts';
import { linesThatFit, longDivision, type WorkingLine } from './page.ts';

export const divideLong: Painter<'divide-long'> = (moment, pad) => {
  const { step } = moment;
  const working = divisionSoFar(moment, ['zero', 'subtract', 'period', 'repeat', 'done'].includes(step.kind));
  const right = working.place;
  const tried: WorkingLine[] =
    step.kind === 'multiply' || step.kind === 'correct'
      ? [{ id: `taken${right}`, digits: step.taken, right, taken: true, rejected: step.over, look: 'bold' }]
      : [];
  const guess = 'q' in step && step.kind !== 'subtract' ? step.q : undefined;
  const lineCount = 2 * (working.first - lastPlaceOf(moment) + 1);
  const lines = subtractions(moment, linesThatFit(pad, lineCount), working, tried);
  return longDivision(pad, { ...working, ...lines, guess, lineCount });
};
