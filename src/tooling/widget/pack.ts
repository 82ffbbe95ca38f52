import { treeOf } from '../../embed/packed/alphabet.ts';
import { modelOf } from '../../embed/packed/model.ts';
import { checksumOf, NARROW, shareOf, type Stream } from '../../embed/packed/unpack.ts';
import { spell } from './spell.ts';

/** The other half of `unpack`. */
export function pack(text: string): { stream: Stream; base64: string } {
  const bytes = Buffer.from(text);
  const { alphabet, spelling } = spell(bytes.toString('latin1'));
  const tree = treeOf(alphabet);
  const numbers = new Map(tree.symbols.map((symbol, number) => [symbol, number]));
  /** The low end of the range, as a fraction in base 256. */
  const low: number[] = [];
  let range = 1;
  let wanted = 0;

  const next = modelOf(tree, spelling.length, (chance, fork) => {
    for (; range < NARROW; range <<= 8) low.push(0);
    const share = shareOf(range, chance);
    const turn = wanted >= tree.middles[fork] ? 1 : 0;
    if (turn === 0) addTo(low, share);
    range = turn ? share : range - share;
    return turn;
  });
  for (const symbol of spelling) {
    wanted = numbers.get(symbol)!;
    next();
  }

  return {
    stream: { ...alphabet, count: spelling.length, size: bytes.length, checksum: checksumOf(bytes) },
    base64: Buffer.from(low).toString('base64'),
  };
}

function addTo(digits: number[], amount: number): void {
  for (let at = digits.length - 1, carry = amount; carry; at--, carry >>= 8) {
    carry += digits[at];
    digits[at] = carry & 255;
  }
}
