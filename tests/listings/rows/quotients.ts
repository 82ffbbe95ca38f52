import fc from 'fast-check';
import { addInTwoPasses } from '../../../src/lib/routines/add/two-pass.ts';
import { cellsOf, MACHINE_INTEGER } from '../../../src/lib/routines/cells.ts';
import { divideShort } from '../../../src/lib/routines/divide/short.ts';
import { divideBySubtracting } from '../../../src/lib/routines/divide/subtract.ts';
import { subtractInTwoPasses } from '../../../src/lib/routines/subtract/two-pass.ts';
import type { Row } from '../harness.ts';
import { cells, largerFirst, nonZero, pair, upTo } from '../inputs.ts';

const division = (call: string) => `auto d = ${call}; out(d.quotient, d.remainder, d.zeros);`;
const divisor = fc.oneof(fc.integer({ min: 1, max: 40 }), upTo(MACHINE_INTEGER).filter(Boolean));

export const rows: Record<string, Row> = {
  'add-two-pass': {
    inputs: pair,
    engine: addInTwoPasses,
    cpp: 'auto a = number(), b = number(); out(addInTwoPasses(a, b));',
  },
  'subtract-two-pass': {
    inputs: largerFirst,
    engine: subtractInTwoPasses,
    cpp: 'auto a = number(), b = number(); out(subtractInTwoPasses(a, b));',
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
