import { figureOf } from '../digits/figure.ts';
import { CHANGE } from '../digits/watched.ts';
import { isIn, placeOf } from './lookup.ts';
import type { Moment } from './moment.ts';
import { Register } from './register.ts';

/** A node that a step made. The nodes that were there before it are now at places `from` up to `to`. */
export interface Growth {
  name: string;
  register: Register;
  end: 'head' | 'tail';
  digit: number;
  from: number;
  to: number;
}

/** The first node that a step gave to a list on show. The timeline must be at that step. */
export function growthOf(moment: Moment): Growth | undefined {
  if (moment.options.layout !== 'list' || moment.step.kind === 'failure') return undefined;
  const changes = moment.changes();
  for (const [name, number] of Object.entries(moment.shown)) {
    const register = Array.isArray(number) ? undefined : figureOf(number).digits;
    if (!(register instanceof Register)) continue;
    const own = changes.filter((each) => each.register === register);
    if (own.some(({ change }) => change === CHANGE.dropHigh || change === CHANGE.dropLow)) continue;
    const atTail = (place: number): Growth => {
      const digit = register.digitAt(place);
      return { name, register, end: 'tail', digit, from: place + 1, to: register.length };
    };
    const filled = name === 'quotient' && own.length > 0 ? filledPlace(moment) : undefined;
    if (filled !== undefined) return atTail(filled);
    const lows = own.filter(({ change }) => change === CHANGE.growLow).length;
    if (lows > 0) return atTail(lows - 1);
    const high = own.find(({ change }) => change === CHANGE.growHigh);
    if (high) return { name, register, end: 'head', digit: high.after, from: 0, to: high.place };
  }
  return undefined;
}

/** Room for a quotient's whole part is set aside at once, but each digit counts as a node only once it is found. */
function filledPlace(moment: Moment): number | undefined {
  const i = placeOf(moment.step);
  const isDivision = isIn(moment, 'divide-long', 'divide-short', 'divide-subtract');
  return isDivision && i !== undefined && i >= 0 && !('period' in moment.step) ? i : undefined;
}
