import type { Place } from '../../common/fault.ts';
import { LIMITS } from '../../common/limits.ts';
import type { Literal, Token } from '../token.ts';
import type { Source } from './source.ts';

export type NumberToken = Extract<Token, { type: 'number' }>;

/** A number, and the index into the source's text at which reading goes on. */
export interface ScannedNumber {
  token: NumberToken;
  next: number;
}

/** Zero keeps one digit, and no digits at all count as zero. */
export function withoutLeadingZeros(digits: string): string {
  let first = 0;
  while (first < digits.length - 1 && digits[first] === '0') first++;
  return digits.slice(first) || '0';
}

export function numberToken(
  source: Source,
  place: Place,
  text: string,
  digits: string,
  exponent: number = 0,
  radix: Literal['radix'] = 10,
): NumberToken {
  if (digits.length > LIMITS.digits) {
    throw source.fault('limit', 'read.tooManyDigits', place, { limit: LIMITS.digits });
  }
  return {
    type: 'number',
    negative: false,
    digits,
    exponent,
    radix,
    text,
    position: place.position,
    end: place.end,
  };
}
