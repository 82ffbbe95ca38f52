import type { Figure } from '../../digits/figure.ts';
import type { Routine, Step } from '../../routines/routine.ts';
import type { Decimal } from '../decimal.ts';
import { inDigits, type Arithmetic } from '../functions/arithmetic.ts';

/** `result` is a to the `exponent`, and `i` is the index of the bit being dealt with. */
export type PowerSquaringStep = Step<
  'bit' | 'one' | 'product' | 'done',
  { a: Figure; n: number; i: number; exponent: number; result: Figure }
>;

/**
 * a^n for a whole n ≥ 1, by following the bits of n from the top.
 *
 * Squaring doubles the exponent, which writes a 0 after its bits, and one more factor of a turns that 0
 * into a 1. 13 is 1101, so the exponent goes 1, 3, 6, 13: five products in place of twelve.
 */
export function* powerBySquaring(
  work: Arithmetic,
  a: Decimal,
  n: number,
): Routine<Decimal, PowerSquaringStep> {
  const { m } = work;
  const bits = n.toString(2);
  let result = a;
  let exponent = 1;
  for (let i = 1; i < bits.length; i++) {
    m.progress(i, bits.length);
    work.scope = () => ({ result, a, n, i, exponent });
    if (m.watched) yield { kind: 'bit', line: 'square', a, n, i, exponent, result };
    result = yield* work.multiply(result, result);
    if (inDigits(m)) yield { kind: 'product', line: 'square', a, n, i, exponent: 2 * exponent, result };
    exponent *= 2;
    if (bits[i] === '1') {
      if (m.watched) yield { kind: 'one', line: 'multiply', a, n, i, exponent, result };
      result = yield* work.multiply(result, a);
      if (inDigits(m)) yield { kind: 'product', line: 'multiply', a, n, i, exponent: exponent + 1, result };
      exponent++;
    }
  }
  if (m.watched) yield { kind: 'done', line: 'return', a, n, i: bits.length, exponent, result };
  return result;
}
