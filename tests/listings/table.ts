// To add a C++ listing:
// 1. Write src/lib/listings/cpp/<routine>.cpp (or <routine>.list.cpp, on linked nodes). Include "big.h"
//    (or "list.h") and the routines it calls; a file that is included needs an #ifndef guard. End a line
//    with `// @label` for each label of the routine, and for `return`. Name variables as the steps do.
// 2. Add a row here, which serves both files. Its `cpp` reads the `inputs` in order, with number(),
//    integer(), numbers() or text(), and prints with out(…) what `engine` returns. The engine gets each
//    array of cells as Digits.
import fc from 'fast-check';
import { addWithCarry } from '../../src/lib/routines/add-carry.ts';
import { addRows } from '../../src/lib/routines/add-rows.ts';
import { MACHINE_INTEGER } from '../../src/lib/routines/cells.ts';
import { compare } from '../../src/lib/routines/compare.ts';
import { divideLong } from '../../src/lib/routines/divide-long.ts';
import { multiplyByRows } from '../../src/lib/routines/multiply-rows.ts';
import { multiplySmall } from '../../src/lib/routines/multiply-small.ts';
import { subtractWithBorrow } from '../../src/lib/routines/subtract-borrow.ts';
import { subtractRipple } from '../../src/lib/routines/subtract-ripple.ts';
import type { Row } from './harness.ts';
import { cells, largerFirst, nonZero, page, pair, upTo } from './inputs.ts';

const onTwo = (name: string) => `auto a = number(), b = number(); out(${name}(a, b));`;

export const TABLE: Record<string, Row> = {
  compare: { inputs: pair, engine: compare, cpp: onTwo('compare') },
  'add-carry': { inputs: pair, engine: addWithCarry, cpp: onTwo('add') },
  'subtract-ripple': { inputs: largerFirst, engine: subtractRipple, cpp: onTwo('subtractRipple') },
  'subtract-borrow': { inputs: largerFirst, engine: subtractWithBorrow, cpp: onTwo('subtract') },
  'multiply-rows': { inputs: pair, engine: multiplyByRows, cpp: onTwo('multiply') },
  'multiply-small': {
    inputs: (base) => fc.tuple(cells(base), upTo(MACHINE_INTEGER)),
    engine: multiplySmall,
    cpp: 'auto a = number(); out(multiplySmall(a, integer()));',
  },
  'add-rows': {
    inputs: (base) => fc.tuple(cells(base), page(base), upTo(4)),
    *engine(m, product, rows, shift) {
      yield* addRows(m, product, rows, shift);
      return product;
    },
    cpp: 'auto product = number(); auto rows = numbers(); addRows(product, integer(), rows); out(product);',
  },
  'divide-long': {
    inputs: (base) => fc.tuple(cells(base), nonZero(base, 8), upTo(30)),
    engine: divideLong,
    cpp: 'auto a = number(), b = number(); auto d = divideLong(a, b, integer()); out(d.quotient, d.remainder, d.zeros);',
  },
};
