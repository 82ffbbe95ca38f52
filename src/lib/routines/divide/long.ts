import type { Digits, Numeral } from '../../digits/digits.ts';
import { valueOf } from '../cells.ts';
import { digitByDigit, type BringDownStep } from './parts/digit-by-digit.ts';
import { isLess, takeAway, type Dividend, type Division } from './dividend.ts';
import type { Machine } from '../machine.ts';
import { multiplySmall } from '../multiply/small.ts';
import { finish, type Routine, type Step } from '../routine.ts';

export type DivideLongStep = BringDownStep | DigitStep;

type DigitStep =
  | Step<'zero', { i: number }>
  | Step<'estimate', { i: number; q: number }>
  | Step<'multiply' | 'correct', { i: number; q: number; taken: Numeral; over: boolean }>
  | Step<'subtract', { i: number; q: number; original: Numeral; rest: Numeral; taken: Numeral }>;

/**
 * Long division. It goes on for up to `zeros` places past the end of a, while something remains.
 *
 * `rest` is always less than ten times b, so each digit of the quotient is at most 9. To guess it, keep the
 * top two digits of b, drop as many digits from `rest` as from b, and divide, but never guess more than 9.
 * For 6100 ÷ 879 that is 610 ÷ 87, which gives 7. But 7 × 879 = 6153 is too much, so b is taken back off the
 * product, and the digit is 6.
 *
 * Why the guess is never too small. Call b with its dropped digits turned to zeros c: here c is 870. The guess
 * is how often c fits into `rest`, since a multiple of c ends in zeros, and the dropped digits of `rest` cannot
 * help it to fit. And c is at most b, so it fits at least as often as b does.
 *
 * Why it is at most 1 too large. Let u be the place value of the last digit kept: here u is 10. Then b − c is
 * less than u, and b is at least 10 × u, since two digits were kept. The guess q is at most 9, so q × (b − c)
 * is less than 10 × u, and so less than b. Now q × c fits into `rest`, and q × b is less than one b more than
 * that. So (q − 1) × b fits. If b has only one or two digits, nothing is dropped, and there is no error to bound.
 *
 * The proof holds in any base, with the base in place of 10. But in bases 10^8 and 10^9 the top digits are too
 * long for a double, and their quotient is nudged up to be safe. There the guess is still never too small, and
 * on rare occasions is 2 too large.
 *
 * Each digit costs a pass over b, so the cost is the length of the quotient times the length of b.
 */
export function* divideLong(
  m: Machine,
  a: Digits,
  b: Digits,
  zeros: number,
): Routine<Division, DivideLongStep> {
  return yield* digitByDigit(m, a, b, zeros, digitByEstimate);
}

/** Guess the digit, multiply back, and step down while that is too much. */
function* digitByEstimate(m: Machine, source: Dividend, rest: Digits, b: Digits): Routine<Digits, DigitStep> {
  if (isLess(m, rest, b)) {
    source.put(0);
    if (m.watched) yield { kind: 'zero', i: source.place };
    return rest;
  }
  let q = estimate(m, rest, b);
  if (m.watched) yield { kind: 'estimate', i: source.place, q };
  let taken = finish(multiplySmall(m.scratch, b, q));
  if (m.watched) yield { kind: 'multiply', i: source.place, q, taken, over: isLess(m.fast, rest, taken) };
  while (isLess(m, rest, taken)) {
    taken = takeAway(m, taken, b);
    q--;
    if (m.watched) yield { kind: 'correct', i: source.place, q, taken, over: isLess(m.fast, rest, taken) };
  }
  source.put(q);
  const left = takeAway(m, rest, taken);
  if (m.watched) yield { kind: 'subtract', i: source.place, q, original: rest, rest: left, taken };
  return left;
}

/** In wide bases the leading digits pass 2^53; the nudge keeps rounding from making the guess too small. */
function estimate(m: Machine, rest: Digits, b: Digits): number {
  const from = Math.max(b.length - 2, 0);
  const ratio = valueOf(rest, m.base, from) / valueOf(b, m.base, from);
  return Math.min(Math.floor(ratio * (1 + 4 * Number.EPSILON)), m.base - 1);
}
