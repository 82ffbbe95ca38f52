import { floatFormOf, type FloatForm } from '../../language/float-form.ts';

/** Values may lie far outside the range of a double, but their logarithms do not. */
export function log10Of({ digits, point }: FloatForm): number {
  return Math.log10(Number(`0.${digits.slice(0, 17)}`)) + point;
}

/** A value as it is shown: `right`, then `wrong`, all times 10^exponent. */
export interface Marked {
  right: string;
  wrong: string;
  /** Whether more digits follow than are shown. */
  cut: boolean;
  exponent: number;
}

/** Numbers are written out in full while the point is this near to their first digit. */
const REACH = 20;
const MOST_DIGITS = 52;

/** The power of ten to take out of every value, so that their digits line up with the reference's. */
export function sharedExponent(reference: string): number {
  const { point } = floatFormOf(reference);
  return Math.abs(point) > REACH ? point : 0;
}

/** Every digit is wrong whose unit is below 10^`wrongBelow`. */
export function mark(value: string, wrongBelow: number, shared: number): Marked {
  const { negative, digits, point } = floatFormOf(value);
  if (!digits) {
    const wrong = wrongBelow > -Infinity ? '0' : '';
    return { right: wrong ? '' : '0', wrong, cut: false, exponent: 0 };
  }
  const exponent = Math.abs(point - shared) > REACH ? point : shared;
  const lead = point - exponent;
  const zeros = Math.max(1 - lead, 0);
  const whole = lead + zeros;
  const all = '0'.repeat(zeros) + digits.slice(0, MOST_DIGITS).padEnd(lead, '0');
  const text = all.length > whole ? `${all.slice(0, whole)}.${all.slice(whole)}` : all;
  const sound = zeros + Math.max(point - wrongBelow, 0);
  const end = sound < whole ? sound : sound + 1;
  return {
    right: (negative ? '-' : '') + text.slice(0, end),
    wrong: text.slice(end),
    cut: digits.length > MOST_DIGITS,
    exponent,
  };
}
