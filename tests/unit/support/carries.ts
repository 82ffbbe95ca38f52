import type { Numeral } from '../../../src/lib/digits/digits.ts';
import type { Scene } from '../../../src/lib/trace/moment.ts';

type Start = { a: Numeral; b: Numeral; k: number; rows: Numeral[]; product: Numeral; shift: number };

const places = (length: number) => Array.from({ length }, (_, place) => place);
const scaled = (a: Numeral, k: number) => places(a.length).map((i) => BigInt(a.digitAt(i)) * BigInt(k));
const added = (rows: Numeral[]) =>
  places(Math.max(...rows.map((row) => row.length))).map((i) =>
    BigInt(rows.reduce((sum, row) => sum + row.digitAt(i), 0)),
  );

/** For each pass that a routine makes, its columns before any carrying, from its first step. */
const PASSES: Record<string, (start: Start) => bigint[][]> = {
  'add-carry': ({ a, b }) => [added([a, b])],
  'add-two-pass': ({ a, b }) => [added([a, b])],
  'multiply-small': ({ a, k }) => [scaled(a, k)],
  'multiply-rows': ({ a, b }) => places(b.length).map((j) => scaled(a, b.digitAt(j))),
  'add-rows': ({ rows, product, shift }) => [
    // Two more columns, as a carry may run on through the total so far.
    added([
      ...rows,
      {
        length: Math.max(product.length - shift, rows.at(-1)!.length) + 2,
        digitAt: (i) => product.digitAt(i + shift),
      },
    ]),
  ],
};

/** How many carries a routine has to pass on, given its first step; NaN if it has no rule here. */
export function carriesOwed({ frame, step }: Scene, base: number) {
  if (!(frame.routine in PASSES)) return NaN;
  let carries = 0;
  for (const columns of PASSES[frame.routine](step as unknown as Start)) {
    let carry = 0n;
    for (const column of columns) {
      carry = (column + carry) / BigInt(base);
      if (carry) carries++;
    }
  }
  return carries;
}
