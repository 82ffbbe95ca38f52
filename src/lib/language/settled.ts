import type { Numeral } from '../digits/digits.ts';
import { figureOf, widthOf, type Figure } from '../digits/figure.ts';
import { isZero } from '../routines/cells.ts';

/** The decimal digit of a number that is worth 10^power, in a base that is a power of ten. */
export function decimalDigit({ digits, scale }: Figure, base: number, power: number): number {
  const width = widthOf(base);
  const place = power + scale * width;
  if (place < 0) return 0;
  return Math.floor(digits.digitAt(Math.floor(place / width)) / 10 ** (place % width)) % 10;
}

/** The power of ten that a number's first digit is worth. */
export function topPower({ digits, scale }: Figure, base: number): number {
  return (digits.length - 1 - scale) * widthOf(base) + String(digits.digitAt(digits.length - 1)).length - 1;
}

/**
 * How many of a number's significant digits an error below 10^−sure cannot change.
 * A carry runs on through nines, and a borrow through zeros, so a digit is safe only above some other digit.
 */
export function settledDigits(value: Figure, base: number, sure: number, only?: 'up' | 'down'): number {
  if (!widthOf(base)) return 0;
  const top = topPower(value, base);
  const reach = (run: number): number => {
    let power = -Math.floor(sure);
    while (power <= top && decimalDigit(value, base, power) === run) power++;
    return power;
  };
  return Math.max(
    top - Math.max(only === 'down' ? -Infinity : reach(9), only === 'up' ? -Infinity : reach(0)),
    0,
  );
}

/**
 * The digits that are surely right, in base ten, of a number that is off by less than one unit of its digit number `good`.
 * If none is, as in 0.69999…, the number is all but one digit long, and is rounded to that.
 */
export function rightDigits(value: Figure, base: number, good: number): Figure {
  const top = topPower(value, base);
  const count = settledDigits(value, base, good - top - 1);
  const digitAt = (power: number): number => decimalDigit(value, base, power);
  const length = Math.max(count, 1);
  const low = top - length + 1;
  const digits = { length, digitAt: (place: number) => (place < 0 ? 0 : digitAt(low + place)) };
  const cut = { negative: value.negative, digits, scale: -low };
  return count === 0 && digitAt(top - 1) >= 5 ? nextUp(cut, 10) : cut;
}

/** A number's size with 1 added to its last cell. */
export function nextUp(value: Figure, base: number): Figure {
  const { digits } = value;
  let stop = 0;
  while (digits.digitAt(stop) === base - 1) stop++;
  const digitAt = (place: number): number =>
    place < stop ? 0 : digits.digitAt(place) + Number(place === stop);
  return { ...value, digits: { length: Math.max(digits.length, stop + 1), digitAt } };
}

/** A whole number with one more cell written after it. */
export function withLastCell(number: Numeral, cell: number): Figure {
  const length = isZero(number) ? 1 : number.length + 1;
  return figureOf({ length, digitAt: (place) => (place === 0 ? cell : number.digitAt(place - 1)) });
}
