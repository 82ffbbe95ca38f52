import type { Digits, Numeral } from '../../digits/digits.ts';
import { isZero, shiftUp } from '../cells.ts';
import { isLess, type Division } from './dividend.ts';
import type { Machine } from '../machine.ts';
import { reciprocal } from './newton/reciprocal.ts';
import { call, type Routine, type Step } from '../routine.ts';
import { scaled, Scratch, type CutProduct } from './newton/scaled.ts';

/** `wanted` is the most digits that the quotient can have. */
export type DivideNewtonStep =
  | Step<'start', { a: Numeral; b: Numeral; wanted: number }>
  | Step<'pad', { a: Numeral; zeros: number }>
  | Step<'estimate', { quotient: Numeral; working: CutProduct }>
  | Step<'multiply' | 'lower', { quotient: Numeral; taken: Numeral; over: boolean }>
  | Step<'subtract' | 'raise', { quotient: Numeral; rest: Numeral; under: boolean }>
  | Step<'done', { quotient: Numeral; zeros: number }>;

/**
 * Divides by multiplying: a ÷ b is a × x, where x is 1 ÷ b. It goes `zeros` places past the end of a.
 *
 * x is only close, so the quotient may be out by one: 462 × 0.33333 is just under 154. Multiplying back
 * finds that out, and finds the remainder too.
 *
 * The reciprocal costs about three multiplications and the rest two, so division is as fast as they are.
 */
export function* divideByNewton(
  m: Machine,
  a: Digits,
  b: Digits,
  zeros: number,
): Routine<Division, DivideNewtonStep> {
  const s = new Scratch(m);
  if (isZero(a)) zeros = 0;
  const wanted = Math.max(a.length + zeros - b.length + 1, 1);
  if (m.watched) yield { kind: 'start', a, b, wanted };
  if (zeros) a = shiftUp(s.m.copy(a), zeros);
  if (m.watched && zeros) yield { kind: 'pad', a, zeros };
  const x = yield* call('reciprocal', reciprocal(m, s, b, wanted));
  const top = s.leading(a, x.digits.length + 1);
  const product = s.times(top, x);
  let quotient = s.cut(product, 0).digits;
  if (m.watched) yield { kind: 'estimate', quotient, working: [top, x, s.cut(product, 2)] };
  let taken = s.times(scaled(quotient), scaled(b)).digits;
  if (m.watched) yield { kind: 'multiply', quotient, taken, over: isLess(m, a, taken) };
  while (isLess(m, a, taken)) {
    quotient = s.minus(quotient, s.round(1));
    taken = s.minus(taken, b);
    if (m.watched) yield { kind: 'lower', quotient, taken, over: isLess(m, a, taken) };
  }
  let rest = s.minus(a, taken);
  if (m.watched) yield { kind: 'subtract', quotient, rest, under: !isLess(m, rest, b) };
  while (!isLess(m, rest, b)) {
    quotient = s.plus(quotient, s.round(1));
    rest = s.minus(rest, b);
    if (m.watched) yield { kind: 'raise', quotient, rest, under: !isLess(m, rest, b) };
  }
  const unused = isZero(rest) ? endingZeros(quotient, zeros) : 0;
  quotient = s.cut(scaled(quotient), -unused).digits;
  if (m.watched) yield { kind: 'done', quotient, zeros: zeros - unused };
  return { quotient, remainder: rest, zeros: zeros - unused };
}

function endingZeros(number: Digits, most: number): number {
  const p = number.low();
  while (p.place < most && p.read() === 0) p.up();
  return p.place;
}
