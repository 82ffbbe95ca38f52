/** Folding never renumbers. From a step that is not folded, Next and Back pass over those that are. */
import type { Moment } from '../../trace/moment.ts';
import type { Display } from '../link.ts';
import { foldOf } from './topics.ts';

/** Whether a step lies in a fold, which is open for as long as the reader is in it. A run always starts on its first step. */
export function isInFold(moment: Moment, display: Display): boolean {
  return moment.index > 0 && foldOf(moment, display) !== undefined;
}

/** The first step past this one that is not folded. It may be one further than has been recorded. */
export function nextUnfolded({ at, index }: Moment, display: Display): number {
  for (let next = index + 1; ;) {
    const moment = at(next);
    const fold = moment && foldOf(moment, display);
    if (!fold) return next;
    next = fold.last + 1;
  }
}

export function nextStop(moment: Moment, display: Display): number {
  const next = isInFold(moment, display) ? moment.index + 1 : nextUnfolded(moment, display);
  // The end of the range to play is a stop, folded or not.
  const { to = Infinity } = display;
  return moment.index < to ? Math.min(next, to) : next;
}

export function previousStop(moment: Moment, display: Display): number {
  if (isInFold(moment, display)) return moment.index - 1;
  for (let previous = moment.index - 1; ;) {
    const earlier = moment.at(previous);
    const fold = earlier && foldOf(earlier, display);
    if (!fold) return Math.max(previous, 0);
    previous = fold.first - 1;
  }
}
