import type { Digits, Numeral } from '../digits/digits.ts';
import type { Figure } from '../digits/figure.ts';
import { isZero, shiftUp } from './cells.ts';
import { divideLong } from './divide-long.ts';
import { isLess, type Division } from './dividend.ts';
import type { Machine } from './machine.ts';
import { finish, type Routine, type Step } from './routine.ts';
import { scaled, Scratch, type Scaled } from './scaled.ts';

/** A product as it was worked out: its two factors, and what was kept of it. */
export type Working = [Figure, Figure, Figure];

/** `good` is how many leading digits of x can be trusted, and `wanted` is how many the quotient needs. */
export type NewtonStep =
  | Step<'start', { a: Numeral; b: Numeral; wanted: number }>
  | Step<'pad', { a: Numeral; zeros: number }>
  | Step<'guess', { x: Figure; good: number }>
  | Step<'check', { product: Figure; working: Working }>
  | Step<'improve', { x: Figure; good: number; product: Figure; working: Working }>
  | Step<'estimate', { quotient: Numeral; product: null; working: Working }>
  | Step<'multiply' | 'lower', { quotient: Numeral; taken: Numeral; over: boolean }>
  | Step<'subtract' | 'raise', { quotient: Numeral; rest: Numeral; x: null; under: boolean }>
  | Step<'done', { quotient: Numeral; zeros: number }>;

/**
 * Divides by multiplying: a ÷ b is a × x, where x is 1 ÷ b. It goes `zeros` places past the end of a.
 *
 * If b × x is 1 − e, then b × x × (2 − b × x) is 1 − e². So each round squares the error, and doubles the
 * digits that can be trusted: for b = 7, the guess 0.14 gives 0.98, and 0.14 × 1.02 is 0.1428.
 * x is only close, so the quotient may be out by one. Multiplying back finds that, and the remainder too.
 *
 * A round works with no more digits than it can get right, so all the rounds together cost about twice the
 * last. The whole division costs some five multiplications, and is as fast as they are.
 */
export function* divideByNewton(
  m: Machine,
  a: Digits,
  b: Digits,
  zeros: number,
): Routine<Division, NewtonStep> {
  const s = new Scratch(m);
  if (isZero(a)) zeros = 0;
  const wanted = Math.max(a.length + zeros - b.length + 1, 1);
  if (m.watched) yield { kind: 'start', a, b, wanted };
  if (zeros) a = shiftUp(s.m.copy(a), zeros);
  if (m.watched && zeros) yield { kind: 'pad', a, zeros };
  const x = yield* reciprocal(m, s, b, wanted);
  const top = s.leading(a, x.digits.length + 1);
  const product = s.times(top, x);
  let quotient = s.cut(product, 0).digits;
  if (m.watched) yield { kind: 'estimate', quotient, product: null, working: [top, x, s.cut(product, 2)] };
  let taken = s.times(scaled(quotient), scaled(b)).digits;
  if (m.watched) yield { kind: 'multiply', quotient, taken, over: isLess(m, a, taken) };
  while (isLess(m, a, taken)) {
    quotient = s.minus(quotient, s.round(1));
    taken = s.minus(taken, b);
    if (m.watched) yield { kind: 'lower', quotient, taken, over: isLess(m, a, taken) };
  }
  let rest = s.minus(a, taken);
  if (m.watched) yield { kind: 'subtract', quotient, rest, x: null, under: !isLess(m, rest, b) };
  while (!isLess(m, rest, b)) {
    quotient = s.plus(quotient, s.round(1));
    rest = s.minus(rest, b);
    if (m.watched) yield { kind: 'raise', quotient, rest, x: null, under: !isLess(m, rest, b) };
  }
  const unused = isZero(rest) ? endingZeros(quotient, zeros) : 0;
  quotient = s.cut(scaled(quotient), -unused).digits;
  if (m.watched) yield { kind: 'done', quotient, zeros: zeros - unused };
  return { quotient, remainder: rest, zeros: zeros - unused };
}

/** 1 ÷ b, to `good` digits and a few guard digits, with an error below 3 units of the last. */
function* reciprocal(m: Machine, s: Scratch, b: Digits, good: number): Routine<Scaled, NewtonStep> {
  const digits = good + guardDigits(m.base);
  const top = s.leading(b, digits + 1);
  const places = b.length - 1 + digits;
  if (good === 1) {
    const x = firstGuess(s, top, places);
    if (m.watched) yield { kind: 'guess', x, good };
    return x;
  }
  const rough = yield* reciprocal(m, s, b, Math.ceil(good / 2));
  const product = s.cut(s.times(top, rough), digits);
  if (m.watched) yield { kind: 'check', product, working: [top, rough, product] };
  const factor = s.twoMinus(product);
  const x = s.cut(s.times(rough, factor), places);
  if (m.watched) yield { kind: 'improve', x, good, product, working: [rough, factor, x] };
  return x;
}

/** Enough that an error of 3 units, once squared, is no more than one unit of the next round's last digit. */
function guardDigits(base: number): number {
  return base >= 9 ? 2 : base >= 3 ? 3 : 5;
}

/** Only a few digits of b take part, so this small division costs the same however long b is. */
function firstGuess(s: Scratch, top: Scaled, places: number): Scaled {
  const one = s.round(1, places + top.scale);
  return scaled(finish(divideLong(s.m, one, top.digits, 0)).quotient, places);
}

function endingZeros(number: Digits, most: number): number {
  const p = number.low();
  while (p.place < most && p.read() === 0) p.up();
  return p.place;
}
