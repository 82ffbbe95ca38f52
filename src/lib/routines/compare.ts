import type { Digits, Numeral } from '../digits/digits.ts';
import type { Machine } from './machine.ts';
import type { Routine, Step } from './routine.ts';

export type CompareStep =
  | Step<'start', { a: Numeral; b: Numeral }>
  | Step<'lengths', { longer: number }>
  | Step<'column', { i: number; x: number; y: number }>
  | Step<'equal'>;

/**
 * −1, 0 or 1, as a is less than, equal to or greater than b.
 *
 * With no leading zeros, the longer number is the larger. Between equal lengths the first difference from
 * the top decides, because one unit of any place outweighs everything below it: 300 beats 299.
 */
export function* compare(m: Machine, a: Digits, b: Digits): Routine<number, CompareStep> {
  if (m.watched) yield { kind: 'start', a, b };
  const longer = Math.sign(a.length - b.length);
  if (m.watched) yield { kind: 'lengths', longer };
  if (longer !== 0) return longer;
  const p = a.high();
  const q = b.high();
  for (; p.onDigit; p.down(), q.down()) {
    const x = p.read();
    const y = q.read();
    if (m.watched) yield { kind: 'column', i: p.place, x, y };
    if (x !== y) return x < y ? -1 : 1;
  }
  if (m.watched) yield { kind: 'equal', line: 'return' };
  return 0;
}
