import type { Choice } from '../../common/options.ts';

/** How the digits to be cut compare with half a unit of the last place kept. */
export type Tail = 'nothing' | 'below-half' | 'half' | 'above-half';

/** `first` is the first digit cut, and `more` says whether any after it is not zero. */
export function tailOf(first: number, more: boolean): Tail {
  if (first === 0 && !more) return 'nothing';
  if (first === 5 && !more) return 'half';
  return first < 5 ? 'below-half' : 'above-half';
}

/** Whether the last digit kept goes up by one, which moves the number away from zero. */
export function roundsAway(
  rounding: Choice<'rounding'>,
  tail: Tail,
  negative: boolean,
  odd: boolean,
): boolean {
  if (tail === 'nothing' || rounding === 'down') return false;
  if (rounding === 'up') return true;
  if (rounding === 'ceiling') return !negative;
  if (rounding === 'floor') return negative;
  if (tail !== 'half') return tail === 'above-half';
  return rounding === 'half-up' || (rounding === 'half-even' && odd);
}
