import type { Digits, Numeral } from '../../digits/digits.ts';
import { addWithCarry } from '../add/carry.ts';
import { shiftUp, trim } from '../cells.ts';
import type { Machine } from '../machine.ts';
import { call, finish, type Routine, type Step } from '../routine.ts';
import { subtractWithBorrow } from '../subtract/borrow.ts';
import { multiplyByConvolution } from './convolution.ts';

type Pair = [Numeral, Numeral];
/** Which of its caller's three products a call finds. The outermost finds the one that was asked for. */
type Piece = 'high' | 'low' | 'whole' | 'asked';

/** `parts` holds what a step speaks of without putting it on show. */
export type MultiplyKaratsubaStep =
  | Step<'partial-product', { a: Numeral; b: Numeral; piece: Piece; product: Numeral }>
  | Step<'split', { a: Numeral; b: Numeral; piece: Piece; half: number; parts: { high: Pair; low: Pair } }>
  | Step<'sums', { half: number; high: Numeral; low: Numeral; parts: { high: Pair; low: Pair; sums: Pair } }>
  | Step<'middle', { half: number; parts: { both: Numeral; middle: Numeral } }>
  | Step<'join', { piece: Piece; half: number; product: Numeral; parts: { high: Pair; middle: Numeral } }>;

/** Unwatched, operands this short are not split. Timed against convolution, a split first pays near 96 cells. */
export const KARATSUBA_LEAF = 80;

/**
 * Karatsuba's method: three products of half the size, in place of four.
 *
 * Cut 1234 × 5678 into (12 × 100 + 34) × (56 × 100 + 78). That needs the high product 12 × 56, the low
 * product 34 × 78, and the middle, 12 × 78 + 34 × 56. But (12 + 34) × (56 + 78) is all four added up, so
 * the middle is what remains of that one product when the high and the low are taken away.
 *
 * Each of the three is found the same way. Twice the length costs three times as much, so n digits cost
 * about n^1.585.
 */
export function* multiplyKaratsuba(
  m: Machine,
  a: Digits,
  b: Digits,
  piece: Piece = 'asked',
): Routine<Digits, MultiplyKaratsubaStep> {
  if (!m.watched && Math.min(a.length, b.length) <= KARATSUBA_LEAF)
    return finish(multiplyByConvolution(m.unwatched, a, b));
  if (a.length === 1 || b.length === 1) {
    const product = finish(multiplyByConvolution(m.unwatched, a, b));
    if (m.watched) yield { kind: 'partial-product', a, b, piece, product };
    return product;
  }
  const half = Math.floor(Math.max(a.length, b.length) / 2);
  const [a1, a0] = cut(m, a, half);
  const [b1, b0] = cut(m, b, half);
  if (m.watched) yield { kind: 'split', a, b, piece, half, parts: { high: [a1, b1], low: [a0, b0] } };
  const high = yield* call('multiply-karatsuba', multiplyKaratsuba(m.unbounded, a1, b1, 'high'));
  const low = yield* call('multiply-karatsuba', multiplyKaratsuba(m.unbounded, a0, b0, 'low'));
  const [aSum, bSum] = [plus(m, a1, a0), plus(m, b1, b0)];
  if (m.watched)
    yield { kind: 'sums', half, high, low, parts: { high: [a1, b1], low: [a0, b0], sums: [aSum, bSum] } };
  const both = yield* call('multiply-karatsuba', multiplyKaratsuba(m.unbounded, aSum, bSum, 'whole'));
  const middle = minus(m, minus(m, both, high), low);
  if (m.watched) yield { kind: 'middle', half, parts: { both, middle } };
  const upper = plus(m, shifted(m, high, half), middle);
  const product = m.copy(plus(m, shifted(m, upper, half), low));
  if (m.watched) yield { kind: 'join', piece, half, product, parts: { high: [a1, b1], middle } };
  return product;
}

/** The digits from place `half` up, and those below it. */
function cut(m: Machine, number: Digits, half: number): Digits[] {
  const cells = number.cells();
  return [cells.slice(half), cells.slice(0, half)].map((part) => {
    const digits = m.unbounded.create(part.length ? part : [0]);
    trim(digits);
    return digits;
  });
}

function shifted(m: Machine, number: Digits, places: number): Digits {
  return shiftUp(m.unbounded.copy(number), places);
}

function plus(m: Machine, a: Digits, b: Digits): Digits {
  return finish(addWithCarry(m.scratch, a, b));
}

function minus(m: Machine, a: Digits, b: Digits): Digits {
  return finish(subtractWithBorrow(m.scratch, a, b));
}
