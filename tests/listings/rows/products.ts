import fc from 'fast-check';
import { carryColumns } from '../../../src/lib/routines/multiply/convolution/carry-columns.ts';
import { multiplyByConvolution } from '../../../src/lib/routines/multiply/convolution.ts';
import { multiplyKaratsuba } from '../../../src/lib/routines/multiply/karatsuba.ts';
import { multiplyByAdding } from '../../../src/lib/routines/multiply/repeated.ts';
import type { Row } from '../harness.ts';
import { cells, pair, upTo } from '../inputs.ts';

const onTwo = (name: string) => `auto a = number(), b = number(); out(${name}(a, b));`;
const longPair = (base: number) =>
  pair(base).map((both) => both.map((low) => [...low, ...Array(92).fill(base - 1)]));

export const rows: Record<string, Row> = {
  'carry-columns': {
    inputs: () => fc.tuple(fc.array(upTo(2e9), { minLength: 1, maxLength: 8 })),
    engine: carryColumns,
    cpp: 'auto sums = cells(); out(carryColumns(Columns(sums.begin(), sums.end())));',
  },
  'multiply-convolution': {
    bases: [1e7, 10, 2, 1e9],
    cases: 100,
    // Long enough, now and then, for the columns to fill up in the widest bases.
    inputs: (base) =>
      fc.oneof({ arbitrary: pair(base), weight: 9 }, { arbitrary: longPair(base), weight: 1 }),
    engine: multiplyByConvolution,
    cpp: onTwo('convolve'),
  },
  'multiply-repeated': {
    inputs: (base) => fc.tuple(cells(base), cells(Math.min(base, 10), 8)),
    engine: multiplyByAdding,
    cpp: onTwo('multiplyByAdding'),
  },
  'multiply-karatsuba': { cases: 150, inputs: pair, engine: multiplyKaratsuba, cpp: onTwo('karatsuba') },
};
