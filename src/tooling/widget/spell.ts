import { kindOf, symbolsOf, UNUSED, type Alphabet } from '../../embed/packed/alphabet.ts';

/** A word that comes this often earns its place in the alphabet, and is then unpacked in fewer turns. */
const COMMON = 30;

/** Chooses an alphabet for these bytes, and spells them in it. */
export function spell(bytes: string): { alphabet: Alphabet; spelling: string[] } {
  const parts = bytes.match(/[A-Za-z]{3,}|[^]/g) ?? [];
  const often = tally(parts);
  const spelling = parts.flatMap((part) => (often.get(part)! >= COMMON ? [part] : [...part]));
  // A tree needs two leaves, whatever the text.
  const counts = tally([...spelling, ' ', 'e']);
  const words = [...counts.keys()]
    .filter((symbol) => symbol.length > 1)
    .sort()
    .join(' ');
  const symbols = symbolsOf(words);
  const depthOf = new Map(
    depthsOf(
      symbols.filter((symbol) => counts.has(symbol)),
      counts,
      0,
    ),
  );
  const depths = String.fromCharCode(...symbols.map((symbol) => UNUSED + (depthOf.get(symbol) ?? 0)));
  return { alphabet: { words, depths }, spelling };
}

function tally(items: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** Each fork parts the symbols as evenly by use as it can, between two kinds while there are two. */
function depthsOf(symbols: string[], counts: Map<string, number>, depth: number): [string, number][] {
  if (symbols.length === 1) return [[symbols[0], depth]];
  const isMixed = kindOf(symbols[0]) !== kindOf(symbols.at(-1)!);
  let surplus = symbols.reduce((sum, symbol) => sum + counts.get(symbol)!, 0);
  let [cut, least] = [1, Infinity];
  for (let at = 1; at < symbols.length; at++) {
    surplus -= 2 * counts.get(symbols[at - 1])!;
    if (isMixed && kindOf(symbols[at - 1]) === kindOf(symbols[at])) continue;
    if (Math.abs(surplus) < least) [cut, least] = [at, Math.abs(surplus)];
  }
  return [symbols.slice(0, cut), symbols.slice(cut)].flatMap((half) => depthsOf(half, counts, depth + 1));
}
