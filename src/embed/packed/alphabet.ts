/** A stream's symbols are single bytes and common words. Both are held as strings, a character to a byte. */

export interface Alphabet {
  /** The words, parted by spaces. */
  words: string;
  /** A letter for each of `symbolsOf(words)`: its depth in the tree, with `a` for one that is never used. */
  depths: string;
}

/** A symbol is coded as the turns that lead to it. Fork 1 is the root, and `~symbol` stands for a leaf. */
export interface Tree {
  symbols: string[];
  /** At `2 * fork + turn`. */
  branches: Int32Array;
  /** For each fork, the first symbol that lies down its turn 1. */
  middles: Int32Array;
  /** For each fork, a number that is within one block of 32 for five turns running: one line of a cache. */
  places: Int32Array;
}

export const UNUSED = 'a'.charCodeAt(0);
const KINDS = [/^[a-z]$/, /^[A-Z_$]$/, /\d/, /\w\w/, /[\x80-\xff]/];

/** Which kind of letter, digit or word a symbol is, or −1 for punctuation. */
export function kindOf(symbol: string): number {
  return KINDS.findIndex((kind) => kind.test(symbol));
}

/** Symbols of a kind stand together, so that the first turns ask what kind comes next. */
export function symbolsOf(words: string): string[] {
  const bytes = Array.from({ length: 256 }, (_, byte) => String.fromCharCode(byte));
  return [...bytes, ...(words.match(/\w+/g) ?? [])].sort((a, b) => kindOf(a) - kindOf(b));
}

export function treeOf({ words, depths }: Alphabet): Tree {
  const all = symbolsOf(words).map((symbol, at) => ({ symbol, depth: depths.charCodeAt(at) - UNUSED }));
  const used = all.filter(({ depth }) => depth > 0);
  const branches = new Int32Array(2 * used.length);
  const middles = new Int32Array(used.length);
  const places = new Int32Array(used.length);
  let [forks, leaves] = [0, 0];

  function grow(depth: number, path: number, block: number): number {
    if (used[leaves].depth === depth) return ~leaves++;
    const fork = ++forks;
    if (path >= 32) [path, block] = [1, fork];
    places[fork] = 32 * block + path;
    branches[2 * fork] = grow(depth + 1, 2 * path, block);
    middles[fork] = leaves;
    branches[2 * fork + 1] = grow(depth + 1, 2 * path + 1, block);
    return fork;
  }

  grow(0, 1, 0);
  return { symbols: used.map(({ symbol }) => symbol), branches, middles, places };
}
