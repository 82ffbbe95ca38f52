import { between, isShort, oneOf, type Form } from '../form.ts';

export const ENCODINGS = ['characters', 'unpacked', 'packed', 'binary', 'floating'] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** `q` is the number to encode. a + b is the addition, shown in `encoding` at `step`. */
export type EncodingSettings = Record<'q' | 'a' | 'b' | 'encoding' | 'step', string>;

const usual = { a: '478', b: '951', step: '0' };

export const ENCODINGS_FORM: Form<EncodingSettings> = {
  presets: {
    billions: { ...usual, q: '9876543210', encoding: 'packed' },
    year: { ...usual, q: '1969', encoding: 'characters' },
    negative: { q: '-1', a: '255', b: '1', encoding: 'binary', step: '0' },
    huge: { ...usual, q: '2^64 + 1', encoding: 'unpacked' },
    tenth: { q: '0.1', a: '0.1', b: '0.2', encoding: 'floating', step: '0' },
  },
  checks: { q: isShort, a: isShort, b: isShort, encoding: oneOf(ENCODINGS), step: between(0, Infinity) },
  passive: ['encoding', 'step'],
};
