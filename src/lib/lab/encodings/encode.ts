import { work } from '../engine.ts';
import { bytesOf, fromBits, lowBits, toBits, unpointed } from './bits.ts';
import { DOUBLE, fieldsOf, SINGLE, toFloating, valueOfFloating, type Format } from './floating.ts';
import type { Encoding } from './form.ts';

/** `gloss` is what the byte stands for, where it stands for something by itself. */
export interface Byte {
  code: number;
  gloss?: string;
}

const SIGN_NIBBLE = { '+': 0xc, '−': 0xd };

/** Each takes a number as the decimal mode prints it, and gives its bytes, the top one first. */
export const ENCODERS: Record<Encoding, (value: string) => Byte[]> = {
  characters: (value) => [...value].map((gloss) => ({ code: gloss.charCodeAt(0), gloss })),
  unpacked(value) {
    const { negative, digits } = unpointed(value);
    return [...digits].map((digit, i) =>
      negative && i === digits.length - 1
        ? { code: 16 * SIGN_NIBBLE['−'] + Number(digit), gloss: `− ${digit}` }
        : { code: Number(digit), gloss: digit },
    );
  },
  packed(value) {
    const { negative, digits } = unpointed(value);
    const nibbles = (digits.length % 2 ? '' : '0') + digits + (negative ? '−' : '+');
    const codeOf = (nibble: string): number => SIGN_NIBBLE[nibble as '+' | '−'] ?? Number(nibble);
    return nibbles
      .match(/../g)!
      .map(([high, low]) => ({ code: 16 * codeOf(high) + codeOf(low), gloss: `${high} ${low}` }));
  },
  binary(value) {
    const { negative, digits } = unpointed(value);
    // −128 fits the byte that 127 does, and either needs one more bit for its sign.
    const width = toBits(negative ? work(`${digits} - 1`) : digits).length + 1;
    const bits = lowBits(negative ? `-${digits}` : digits, 8 * Math.ceil(width / 8));
    return bytesOf(bits).map((code) => ({ code }));
  },
  floating: (value) =>
    bytesOf(fieldsOf(toFloating(value, DOUBLE), DOUBLE).join('')).map((code) => ({ code })),
};

/** What a machine's type makes of a number. */
export interface Held {
  type: string;
  value: string;
  fate: 'exact' | 'cut' | 'wrapped' | 'rounded' | 'overflow';
}

export function inTypes(value: string): Held[] {
  return [
    inInteger(value, 32, true),
    inInteger(value, 32, false),
    inInteger(value, 64, true),
    inInteger(value, 64, false),
    inFloating(value, 'float', SINGLE),
    inFloating(value, 'double', DOUBLE),
  ];
}

function inInteger(given: string, width: number, signed: boolean): Held {
  const whole = work(`(${given}) div 1`);
  const bits = lowBits(whole, width);
  const value = signed && bits[0] === '1' ? work(`${fromBits(bits)} - 2^${width}`) : fromBits(bits);
  const fate = value === given ? 'exact' : value === whole ? 'cut' : 'wrapped';
  return { type: `${signed ? '' : 'u'}int${width}`, value, fate };
}

function inFloating(given: string, type: string, format: Format): Held {
  const value = valueOfFloating(toFloating(given, format), format);
  return { type, value, fate: value === given ? 'exact' : value.endsWith('∞') ? 'overflow' : 'rounded' };
}
