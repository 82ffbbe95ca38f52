import fc from 'fast-check';
import { MACHINE_INTEGER } from '../../../src/lib/routines/cells.ts';
import { multiplyByConvolution } from '../../../src/lib/routines/multiply/convolution.ts';
import { carryColumns } from '../../../src/lib/routines/multiply/convolution/carry-columns.ts';
import { multiplyByGrid } from '../../../src/lib/routines/multiply/grid.ts';
import { multiplyKaratsuba } from '../../../src/lib/routines/multiply/karatsuba.ts';
import { multiplyByAdding } from '../../../src/lib/routines/multiply/repeated.ts';
import { multiplyByRows } from '../../../src/lib/routines/multiply/rows.ts';
import { multiplySmall } from '../../../src/lib/routines/multiply/small.ts';
import { onTwo, type Row } from '../harness.ts';
import { cells, pair, upTo } from '../inputs.ts';

const longPair = (base: number) =>
  pair(base).map((both) => both.map((low) => [...low, ...Array(92).fill(base - 1)]));

export const rows: Record<string, Row> = {
  'multiply-rows': { inputs: pair, engine: multiplyByRows, cpp: onTwo('multiply') },
  'multiply-grid': {
    inputs: (base) => fc.tuple(cells(base, 5), cells(base, 5)),
    engine: multiplyByGrid,
    cpp: onTwo('multiplyByGrid'),
  },
  'multiply-small': {
    inputs: (base) => fc.tuple(cells(base), upTo(MACHINE_INTEGER)),
    engine: multiplySmall,
    cpp: 'auto a = number(); out(multiplySmall(a, integer()));',
  },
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
