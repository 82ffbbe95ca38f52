import type { Digits, Numeral } from '../../digits/digits.ts';
import { isZero, valueOf } from '../cells.ts';
import { Dividend, isLess, takeAway, type BringDownStep, type Division } from './dividend.ts';
import type { Machine } from '../machine.ts';
import { multiplySmall } from '../multiply/small.ts';
import { finish, type Routine, type Step } from '../routine.ts';

export type DivideLongStep =
  | BringDownStep
  | Step<'zero', { i: number }>
  | Step<'estimate', { i: number; q: number }>
  | Step<'multiply' | 'correct', { i: number; q: number; taken: Numeral; over: boolean }>
  | Step<'subtract', { i: number; q: number; original: Numeral; rest: Numeral; taken: Numeral }>;

/**
 * Long division. It goes on for up to `zeros` places past the end of a, while something remains.
 *
 * `rest` is always less than ten times b, so each digit of the quotient is a single digit. To find it,
 * look only at the top of both numbers: 6100 ÷ 879 is about 610 ÷ 87, which is 7. That guess is never too
 * small, and with two digits of b it is at most 1 too large, which is the heart of Knuth's algorithm D.
 * Here 7 × 879 = 6153 is too much, so b is taken back off the product, and the digit is 6.
 *
 * Each digit costs a pass over b, so the cost is the length of the quotient times the length of b.
 */
export function* divideLong(
  m: Machine,
  a: Digits,
  b: Digits,
  zeros: number,
): Routine<Division, DivideLongStep> {
  const source = new Dividend(m, a, zeros);
  if (m.watched) yield { kind: 'start', a, b, quotient: source.quotient };
  let rest = source.take(b);
  if (m.watched) yield { kind: 'take', i: source.place, rest };
  for (;;) {
    const i = source.place;
    if (isLess(m, rest, b)) {
      source.put(0);
      if (m.watched) yield { kind: 'zero', i };
    } else {
      let q = estimate(m, rest, b);
      if (m.watched) yield { kind: 'estimate', i, q };
      let taken = times(m, b, q);
      if (m.watched) yield { kind: 'multiply', i, q, taken, over: isLess(m.fast, rest, taken) };
      while (isLess(m, rest, taken)) {
        taken = takeAway(m, taken, b);
        q--;
        if (m.watched) yield { kind: 'correct', i, q, taken, over: isLess(m.fast, rest, taken) };
      }
      source.put(q);
      const original = rest;
      rest = takeAway(m, rest, taken);
      if (m.watched) yield { kind: 'subtract', i, q, original, rest, taken };
    }
    if (source.repeats(rest)) {
      yield { kind: 'period', i, period: source.period };
      const copied = source.copyPeriod();
      if (copied) yield { kind: 'repeat', i, period: source.period, copied };
      break;
    }
    if (!source.hasMore(isZero(rest))) break;
    const x = source.bringDown(rest);
    if (m.watched) yield { kind: 'bring-down', i: i - 1, x };
  }
  const division = source.finish(rest);
  if (m.watched) yield { kind: 'done', i: source.place, period: source.period, copied: source.copied };
  return division;
}

/** In wide bases the leading digits pass 2^53; the nudge keeps rounding from making the guess too small. */
function estimate(m: Machine, rest: Digits, b: Digits): number {
  const from = Math.max(b.length - 2, 0);
  const ratio = valueOf(rest, m.base, from) / valueOf(b, m.base, from);
  return Math.min(Math.floor(ratio * (1 + 4 * Number.EPSILON)), m.base - 1);
}

function times(m: Machine, a: Digits, k: number): Digits {
  return finish(multiplySmall(m.scratch, a, k));
}
