import type { Digits, Numeral } from '../../digits/digits.ts';
import type { Machine } from '../machine.ts';
import type { Routine, Step } from '../routine.ts';

/** The characters have the codes 48 to 57, in order. */
export const CODE_OF_ZERO = 48;

/** The new top cell is made of the characters from `from` up to, but not including, `end`. */
export type LoadTextStep =
  | Step<'start', { a: Numeral; text: string }>
  | Step<'store', { from: number; end: number; piece: string; cell: number }>;

/**
 * Loads a whole number from its decimal text, where the base is a power of ten.
 *
 * Text has its top digit first, but only its end is sure to be the units, so it is read backward. In base
 * 1000 it is cut into threes from that end: 75034002876 becomes the cells 876, 2, 34 and 75.
 */
export function* loadText(m: Machine, text: string): Routine<Digits, LoadTextStep> {
  const a = m.create();
  if (m.watched) yield { kind: 'start', a, text };
  for (let end = text.length; end > 0; end -= m.width) {
    const from = Math.max(end - m.width, 0);
    let cell = 0;
    for (let k = from; k < end; k++) cell = cell * 10 + (text.charCodeAt(k) - CODE_OF_ZERO);
    a.growHigh(cell);
    if (m.watched) yield { kind: 'store', from, end, piece: text.slice(from, end), cell };
  }
  return a;
}
