import fc from 'fast-check';
import { addWithCarry } from '../../../src/lib/routines/add/carry.ts';
import { addRows } from '../../../src/lib/routines/add/rows.ts';
import { addStacked } from '../../../src/lib/routines/add/stacked.ts';
import { addInTwoPasses } from '../../../src/lib/routines/add/two-pass.ts';
import { onTwo, type Row } from '../harness.ts';
import { cells, page, pair, upTo } from '../inputs.ts';

export const rows: Record<string, Row> = {
  'add-carry': { inputs: pair, engine: addWithCarry, cpp: onTwo('add') },
  'add-rows': {
    inputs: (base) => fc.tuple(cells(base), page(base), upTo(4)),
    *engine(m, product, rows, shift) {
      yield* addRows(m, product, rows, shift);
      return product;
    },
    cpp: 'auto product = number(); auto rows = several(number); addRows(product, integer(), rows); out(product);',
  },
  'add-stacked': {
    inputs: (base) => fc.tuple(fc.array(cells(base), { minLength: 3, maxLength: 6 })),
    engine: addStacked,
    cpp: 'out(addStacked(several(number)));',
  },
  'add-two-pass': {
    inputs: pair,
    engine: addInTwoPasses,
    cpp: 'auto a = number(), b = number(); out(addInTwoPasses(a, b));',
  },
};
