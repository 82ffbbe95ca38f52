import { work } from '../engine.ts';
import { bitsOfCell, fromBits, toBits, unpointed } from './bits.ts';

/** An IEEE 754 format. Its significand counts the leading 1, which is not stored. */
export interface Format {
  significand: number;
  exponent: number;
}

export const SINGLE: Format = { significand: 24, exponent: 8 };
export const DOUBLE: Format = { significand: 53, exponent: 11 };

/** ±b.bbb… × 2^exponent. */
export interface Floating {
  negative: boolean;
  bits: string;
  exponent: number;
}

const biasOf = (format: Format): number => 2 ** (format.exponent - 1) - 1;

/** To the nearest; a tie goes to whichever neighbour ends in 0. */
export function roundsUp(kept: string, cut: string): boolean {
  return cut[0] === '1' && (cut.includes('1', 1) || kept.endsWith('1'));
}

/** Keeps `width` bits. Rounding 1.11…1 up carries out of the top, which raises the exponent. */
export function rounded({ negative, bits, exponent }: Floating, width: number): Floating {
  const kept = bits.slice(0, width).padEnd(width, '0');
  if (!roundsUp(kept, bits.slice(width))) return { negative, bits: kept, exponent };
  const next = toBits(work(`${fromBits(kept)} + 1`)).padStart(width, '0');
  return { negative, bits: next.slice(0, width), exponent: exponent + next.length - width };
}

export function toFloating(value: string, format: Format): Floating {
  const { negative, digits, places } = unpointed(value);
  const least = 1 - biasOf(format);
  if (digits === '0') return { negative, bits: '0'.repeat(format.significand), exponent: least };
  // Each decimal place costs under four bits, so the quotient is longer than the significand.
  const shift = 4 * places + format.significand + 2;
  const divide = (operator: string): string => work(`${digits} * 2^${shift} ${operator} 10^${places}`);
  const quotient = toBits(divide('div'));
  const sticky = divide('mod') === '0' ? '0' : '1';
  const exponent = quotient.length - 1 - shift;
  // Below the least exponent, a number is held with leading zeros.
  const bits = '0'.repeat(Math.max(least - exponent, 0)) + quotient + sticky;
  return rounded({ negative, bits, exponent: Math.max(exponent, least) }, format.significand);
}

/** The sign, the biased exponent and the fraction, as they are stored. */
export function fieldsOf({ negative, bits, exponent }: Floating, format: Format): string[] {
  const sign = negative ? '1' : '0';
  const bias = biasOf(format);
  if (exponent > bias) return [sign, '1'.repeat(format.exponent), '0'.repeat(format.significand - 1)];
  return [sign, bitsOfCell(bits[0] === '1' ? exponent + bias : 0, format.exponent), bits.slice(1)];
}

/** Every decimal digit of what is held. */
export function valueOfFloating({ negative, bits, exponent }: Floating, format: Format): string {
  const sign = negative ? '-' : '';
  if (exponent > biasOf(format)) return `${sign}∞`;
  const twos = exponent - (bits.length - 1);
  return work(`${sign}${fromBits(bits)} * ${twos < 0 ? 0.5 : 2}^${Math.abs(twos)}`);
}
