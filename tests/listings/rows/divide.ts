import fc from 'fast-check';
import { cellsOf, MACHINE_INTEGER } from '../../../src/lib/routines/cells.ts';
import { divideLong } from '../../../src/lib/routines/divide/long.ts';
import { divideShort } from '../../../src/lib/routines/divide/short.ts';
import { divideBySubtracting } from '../../../src/lib/routines/divide/subtract.ts';
import type { Row } from '../harness.ts';
import { cells, nonZero, upTo } from '../inputs.ts';

const division = (call: string) => `auto d = ${call}; out(d.quotient, d.remainder, d.zeros);`;
const divisor = fc.oneof(fc.integer({ min: 1, max: 40 }), upTo(MACHINE_INTEGER).filter(Boolean));

export const rows: Record<string, Row> = {
  'divide-long': {
    inputs: (base) => fc.tuple(cells(base), nonZero(base, 8), upTo(30)),
    engine: divideLong,
    cpp: 'auto a = number(), b = number(); auto d = divideLong(a, b, integer()); out(d.quotient, d.remainder, d.zeros);',
  },
  'divide-subtract': {
    bases: [10, 2, 16],
    inputs: (base) => fc.tuple(cells(base), nonZero(base, 8), upTo(30)),
    engine: divideBySubtracting,
    cpp: `auto a = number(), b = number(); ${division('divideBySubtracting(a, b, integer())')}`,
  },
  'divide-short': {
    inputs: (base) => fc.tuple(cells(base), divisor, upTo(30)),
    engine: (m, a, k, zeros) => divideShort(m, a, m.create(cellsOf(k, m.base)), zeros),
    cpp: `auto a = number(); int k = integer(); ${division('divideShort(a, k, integer())')}`,
  },
};
