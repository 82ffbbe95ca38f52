import type { Figure } from '../../digits/figure.ts';
import { isZero } from '../../routines/cells.ts';
import type { Machine } from '../../routines/machine.ts';
import type { Routine, Step } from '../../routines/routine.ts';
import type { Decimal } from '../decimal.ts';

export type TrimPlacesStep = Step<'trim', { result: Figure; zeros: number }>;

/** Drops the zeros that end the places of a new result, in place: 13.00 becomes 13. */
export function* trimPlaces(m: Machine, x: Decimal): Routine<Decimal, TrimPlacesStep> {
  const { digits } = x;
  let zeros = x.scale;
  if (!isZero(digits)) {
    const p = digits.low();
    while (p.place < x.scale && p.read() === 0) p.up();
    zeros = p.place;
    if (zeros) digits.dropLow(zeros);
  }
  const result = { ...x, scale: x.scale - zeros };
  if (m.watched && zeros > 0) yield { kind: 'trim', result, zeros };
  return result;
}
