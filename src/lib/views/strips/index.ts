import { ancestry, type Moment } from '../../trace/moment.ts';
import { annotationOf } from '../paper/index.ts';
import { expression } from './expression.ts';
import { functions } from './functions.ts';
import { modes } from './modes.ts';
import { products } from './products.ts';
import type { Strip } from './strip.ts';

export const STRIPS: Strip[] = [expression, ...modes, ...functions, ...products];

export interface StripInUse {
  strip: Strip;
  own: Moment;
  now: Moment;
}

/** The strips share one place on the page. It goes to the innermost routine that has one. */
export function stripAt(now: Moment, strips: Strip[]): StripInUse | undefined {
  let ownIndex = now.index;
  for (const frame of ancestry(now.frame)) {
    const strip = strips.find(({ routines }) => routines.includes(frame.routine));
    const own = strip && now.at(ownIndex);
    if (own && own.step.kind !== 'failure') return { strip, own, now };
    ownIndex = frame.caller;
  }
  return annotationOf(now) && stripAt(now.at(now.index - 1)!, strips);
}
