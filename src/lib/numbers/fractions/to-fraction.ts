import type { Figure } from '../../digits/figure.ts';
import type { Machine } from '../../routines/machine.ts';
import { call, type Routine, type Step } from '../../routines/routine.ts';
import { placesOf, withScale, type Decimal } from '../decimal.ts';
import { tenTo, timesTenTo, withoutLowZeros } from '../powers-of-ten.ts';
import { over } from './fraction.ts';
import { reduceFraction } from './reduce-fraction.ts';

export type ToFractionStep = Step<'write', { original: Figure; result: Figure; places: number }>;

/** A decimal counts tenths, hundredths or some such unit, so it is a fraction already: 0.75 is 75/100, or 3/4. */
export function* toFraction(m: Machine, original: Decimal): Routine<Decimal, ToFractionStep> {
  const places = placesOf(m, original);
  const top = writtenWhole(m, timesTenTo(m, original, places));
  if (places === 0) return top;
  const result = over(top, writtenWhole(m, tenTo(m, places)).digits);
  yield { kind: 'write', original, result, places };
  return yield* call('reduce-fraction', reduceFraction(m, result));
}

function writtenWhole(m: Machine, x: Decimal): Decimal {
  return withScale(m.unbounded, withoutLowZeros(m, x, x.scale), 0);
}
