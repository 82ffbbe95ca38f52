import type { Figure } from '../../digits/figure.ts';
import type { Machine } from '../../routines/machine.ts';
import type { Routine, Step } from '../../routines/routine.ts';
import type { Decimal } from '../decimal.ts';
import { withoutLowZeros } from '../powers-of-ten.ts';

export type UnpadStep = Step<'unpad', { a: Figure; b: Figure }>;

/** Zeros at the end of the places only make a product or a quotient longer to work out: 1.500 × 2.000 is 1.5 × 2. */
export function* unpad(m: Machine, x: Decimal, y: Decimal): Routine<[Decimal, Decimal], UnpadStep> {
  const a = withoutLowZeros(m, x, x.scale);
  const b = withoutLowZeros(m, y, y.scale);
  if (a.scale < x.scale || b.scale < y.scale) yield { kind: 'unpad', a, b };
  return [a, b];
}
