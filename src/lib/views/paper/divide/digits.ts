import type { Numeral } from '../../../digits/digits.ts';

/** With the zeros that lead up to its point as digits of its own, so that they take its colour. */
export function withUnits(digits: Numeral, scale: number): Numeral {
  return { length: Math.max(digits.length, scale + 1), digitAt: (place) => digits.digitAt(place) };
}
