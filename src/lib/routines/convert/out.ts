import type { Digits, Numeral } from '../../digits/digits.ts';
import { addWithCarry } from '../add/carry.ts';
import { cellsOf } from '../cells.ts';
import { spell } from './in.ts';
import type { Machine } from '../machine.ts';
import { multiplySmall } from '../multiply/small.ts';
import { finish, type Routine, type Step } from '../routine.ts';

/** `before` and `after` are the decimal value of the digits read so far. */
export type ConvertOutStep =
  | Step<'start', { result: Numeral }>
  | Step<'digit', { i: number; digit: number; before: string; after: string }>;

/**
 * Turns digits of another base into a decimal number, by Horner's rule.
 *
 * Writing one more digit after a number multiplies it by the base, and adds that digit. So 1101 in base 2
 * is read as 1, then 1 × 2 + 1 = 3, then 3 × 2 + 0 = 6, then 6 × 2 + 1 = 13. No power is ever worked out.
 */
export function* convertOut(m: Machine, a: Digits): Routine<Digits, ConvertOutStep> {
  const { fast } = m;
  let value = fast.create([0]);
  if (m.watched) yield { kind: 'start', result: a };
  for (const p = a.high(); p.onDigit; p.down()) {
    const digit = p.read();
    const before = value;
    const shifted = finish(multiplySmall(fast, value, m.base));
    value = finish(addWithCarry(fast, shifted, fast.create(cellsOf(digit, fast.base))));
    if (m.watched)
      yield { kind: 'digit', i: p.place, digit, before: spell(m, before), after: spell(m, value) };
  }
  return value;
}
