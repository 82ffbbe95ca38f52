import { treeOf, type Alphabet } from './alphabet.ts';
import { modelOf } from './model.ts';
import { CERTAIN } from './odds.ts';

export interface Stream extends Alphabet {
  /** Of symbols. */
  count: number;
  /** Of the text's bytes. */
  size: number;
  checksum: number;
}

/** Below this, the coder's range gains another byte. */
export const NARROW = 1 << 22;

/** The part of the range that stands for turn 1. */
export function shareOf(range: number, chance: number): number {
  return Math.floor((range * chance) / CERTAIN);
}

export function checksumOf(bytes: Uint8Array): number {
  let sum = 0;
  for (let at = 0; at < bytes.length; at++) sum = (Math.imul(sum, 31) + bytes[at]) | 0;
  return sum;
}

/** The arithmetic code comes in base 64, whose waste gzip takes back. */
export function unpack(stream: Stream, base64: string): string {
  const tree = treeOf(stream);
  const code = atob(base64);
  const coder = { range: 1, offset: 0, read: 0 };
  const next = modelOf(tree, stream.count, (chance) => {
    while (coder.range < NARROW) {
      coder.range <<= 8;
      coder.offset = (coder.offset << 8) | code.charCodeAt(coder.read++);
    }
    const share = shareOf(coder.range, chance);
    if (coder.offset < share) {
      coder.range = share;
      return 1;
    }
    coder.offset -= share;
    coder.range -= share;
    return 0;
  });

  const bytes = new Uint8Array(stream.size);
  for (let done = 0, size = 0; done < stream.count; done++) {
    const symbol = tree.symbols[next()];
    for (let at = 0; at < symbol.length; at++) bytes[size++] = symbol.charCodeAt(at);
  }
  if (checksumOf(bytes) !== stream.checksum) throw new Error('A packed stream is damaged.');
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
}
