import type { Digits } from '../../digits/digits.ts';
import type { Figure } from '../../digits/figure.ts';
import { isZero } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import { printText } from '../../routines/print/text.ts';
import { toDecimal } from '../../routines/rebase.ts';
import { call, type Routine, type Step } from '../../routines/routine.ts';
import type { Decimal } from '../decimal.ts';

export type PrintNumberStep = Step<'point' | 'sign', { result: Figure; text: string }>;

/**
 * Prints a number with its sign and point: with `places` places if given, else with no trailing zeros.
 *
 * The cells print as a whole number, and the point is counted in from the right. A small number has too
 * few digits for that, so zeros go in front: 5 with two places is 0.05.
 */
export function* printNumber(m: Machine, x: Decimal, places = 0): Routine<string, PrintNumberStep> {
  const digits = yield* printDigits(m, x.digits, x.scale);
  let text = withPoint(digits, isZero(x.digits) ? 0 : x.scale * m.width, places);
  if (m.watched && text !== digits) yield { kind: 'point', result: x, text };
  if (x.negative) text = `-${text}`;
  if (m.watched && x.negative) yield { kind: 'sign', result: x, text };
  return text;
}

export function printDigits(m: Machine, digits: Digits, scale = 0): Routine<string> {
  return m.width ? call('print-text', printText(m, digits), { scale }) : call('rebase', toDecimal(m, digits));
}

/** `held` of the digits lie after the point. Below zero, it counts zeros that were never stored. */
function withPoint(digits: string, held: number, places: number): string {
  const text = (digits + '0'.repeat(Math.max(-held, 0))).padStart(held + 1, '0');
  const point = text.length - Math.max(held, 0);
  let end = text.length;
  while (end > point && text[end - 1] === '0') end--;
  const fraction = text.slice(point, end).padEnd(places, '0');
  return text.slice(0, point) + (fraction && `.${fraction}`);
}
