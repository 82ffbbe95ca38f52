import { Fault, type Problem } from '../../common/fault.ts';
import { work } from '../engine.ts';
import type { Reports } from '../report.ts';
import { addBinary, addCharacters, addendsOf, addPacked, addUnpacked } from './add-cells.ts';
import { addFloating } from './add-floating.ts';
import { unpointed } from './bits.ts';
import type { SumStep } from './board.ts';
import { ENCODERS, inTypes, type Byte, type Held } from './encode.ts';
import { ENCODINGS, type Encoding, type EncodingSettings } from './form.ts';

export interface Encoded {
  value: string;
  places: number;
  /** `growth` is the size in bytes of 9, 99, 999 and so on, as [digits, bytes]. */
  encoded: { encoding: Encoding; bytes: Byte[]; growth: [number, number][] }[];
  types: Held[];
  sums?: Record<Encoding, SumStep[]>;
  /** Why there are no sums. */
  problem?: Problem;
}

/** As many as can be drawn a byte or a bit at a time. */
const MOST_DIGITS = { number: 60, addend: 8 };
const GROWTH = [1, 3, 6, 9, 12, 15, 18, 21, 24, 27, 30];

export function* studyEncodings({ q, a, b }: EncodingSettings): Reports<Encoded> {
  const value = work(q);
  const limit = MOST_DIGITS.number;
  if (value.replace(/\D/g, '').length > limit) throw new Fault('limit', 'lab.encodings.too-long', { limit });
  const encoded = ENCODINGS.map((encoding) => ({
    encoding,
    bytes: ENCODERS[encoding](value),
    growth: GROWTH.map((digits): [number, number] => [digits, ENCODERS[encoding]('9'.repeat(digits)).length]),
  }));
  const result: Encoded = { value, places: unpointed(value).places, encoded, types: inTypes(value) };
  try {
    result.sums = sumsOf(work(a), work(b));
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    result.problem = error.problem;
  }
  yield { result, progress: 1 };
}

export function sumsOf(x: string, y: string): Record<Encoding, SumStep[]> {
  const addends = addendsOf(x, y);
  const limit = MOST_DIGITS.addend;
  if (addends.places > limit || [addends.a, addends.b].some((n) => n.startsWith('-') || n.length > limit)) {
    throw new Fault('limit', 'lab.sum.unfit', { limit });
  }
  return {
    characters: [...addCharacters(addends)],
    unpacked: [...addUnpacked(addends)],
    packed: [...addPacked(addends)],
    binary: [...addBinary(addends)],
    floating: [...addFloating(x, y)],
  };
}
