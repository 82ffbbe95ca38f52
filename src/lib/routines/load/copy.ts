import type { Digits, Numeral } from '../../digits/digits.ts';
import type { Machine } from '../machine.ts';
import type { Routine, Step } from '../routine.ts';

export type LoadCopyStep =
  Step<'start', { a: Numeral; result: Numeral }> | Step<'copy', { i: number; digit: number }>;

/**
 * Loads a number by copying another, cell by cell.
 *
 * Copying only a pointer would be quicker, but it would give one number two names.
 */
export function* loadCopy(m: Machine, a: Digits): Routine<Digits, LoadCopyStep> {
  const result = m.create();
  if (m.watched) yield { kind: 'start', a, result };
  for (const p = a.low(); p.onDigit; p.up()) {
    const digit = p.read();
    result.growHigh(digit);
    if (m.watched) yield { kind: 'copy', i: p.place, digit };
  }
  return result;
}
