// To add a C++ listing:
// 1. Write src/lib/listings/cpp/<routine>.cpp (or <routine>.list.cpp, on linked nodes). Include "big.h"
//    (or "list.h") and the routines it calls; a file that is included needs an #ifndef guard. End a line
//    with `// @label` for each label of the routine, and for `return`. Name variables as the steps do.
// 2. Add a row here or to a file in rows/; it serves both listings. Its `cpp` reads the `inputs` in order, with number(),
//    integer() and the others in harness.h, and prints with out(…) what `engine` returns. The engine
//    gets each array of cells as Digits.
import fc from 'fast-check';
import { CHOICES } from '../../src/lib/common/options.ts';
import { evaluationObserver } from '../../src/lib/expression/glimpse.ts';
import { evaluatePostfix } from '../../src/lib/expression/postfix.ts';
import { shuntingYard } from '../../src/lib/expression/shunting-yard.ts';
import { addDecimals } from '../../src/lib/numbers/decimals/add-decimals.ts';
import { compareDecimals } from '../../src/lib/numbers/decimals/compare-decimals.ts';
import { divideDecimals } from '../../src/lib/numbers/decimals/divide-decimals.ts';
import { divideWhole } from '../../src/lib/numbers/decimals/divide-whole.ts';
import { multiplyDecimals } from '../../src/lib/numbers/decimals/multiply-decimals.ts';
import { roundDecimal } from '../../src/lib/numbers/rounding/round-decimal.ts';
import { trimPlaces } from '../../src/lib/numbers/decimals/trim-places.ts';
import { addWithCarry } from '../../src/lib/routines/add/carry.ts';
import { addRows } from '../../src/lib/routines/add/rows.ts';
import { MACHINE_INTEGER } from '../../src/lib/routines/cells.ts';
import { compare } from '../../src/lib/routines/compare.ts';
import { divideLong } from '../../src/lib/routines/divide/long.ts';
import { multiplyByRows } from '../../src/lib/routines/multiply/rows.ts';
import { multiplySmall } from '../../src/lib/routines/multiply/small.ts';
import { finish } from '../../src/lib/routines/routine.ts';
import { subtractWithBorrow } from '../../src/lib/routines/subtract/borrow.ts';
import { subtractRipple } from '../../src/lib/routines/subtract/ripple.ts';
import { machine, type Row } from './harness.ts';
import { cells, decimal, expression, largerFirst, nonZero, page, pair, upTo } from './inputs.ts';

const onTwo = (name: string) => `auto a = number(), b = number(); out(${name}(a, b));`;
const onDecimals = (call: string) => `auto a = decimal<Decimal>(), b = decimal<Decimal>(); out(${call});`;
const divisor = (base: number) => decimal(base, nonZero(base, 6));

const moreRows = import.meta.glob('./rows/*.ts', { eager: true, import: 'rows' });

export const TABLE: Record<string, Row> = {
  ...Object.assign({}, ...Object.values(moreRows)),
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
  'add-decimals': {
    inputs: (base) => fc.tuple(decimal(base), decimal(base), fc.boolean()),
    engine: addDecimals,
    cpp: onDecimals('addDecimals(a, b, integer())'),
  },
  'compare-decimals': {
    inputs: (base) => fc.tuple(decimal(base), decimal(base)),
    engine: compareDecimals,
    cpp: onDecimals('compareDecimals(a, b)'),
  },
  'multiply-decimals': {
    inputs: (base) => fc.tuple(decimal(base), decimal(base)),
    engine: multiplyDecimals,
    cpp: onDecimals('multiplyDecimals(a, b)'),
  },
  'divide-decimals': {
    bases: [10],
    inputs: (base) => fc.tuple(decimal(base), divisor(base), upTo(12)),
    engine: divideDecimals,
    cpp: onDecimals('divideDecimals(a, b, integer())'),
  },
  'divide-whole': {
    inputs: (base) => fc.tuple(decimal(base), divisor(base), fc.constantFrom('div', 'mod')),
    engine: divideWhole,
    cpp: onDecimals('divideWhole(a, b, text() == "mod")'),
  },
  'trim-places': {
    inputs: (base) => fc.tuple(decimal(base, cells(base), fc.nat(6))),
    engine: trimPlaces,
    cpp: 'out(trimPlaces(decimal<Decimal>()));',
  },
  'round-decimal': {
    bases: [10],
    cases: 3000,
    inputs: (base) =>
      fc.tuple(
        decimal(base),
        fc.constantFrom(-40, -1, 0, 1, 2, 3),
        fc.nat(CHOICES.rounding.length - 1),
        fc.boolean(),
      ),
    engine: (m, a, places, way, sticky) => roundDecimal(m, a, places, CHOICES.rounding[way], sticky),
    cpp: `auto a = decimal<Decimal>(); int places = integer(), way = integer();
      out(roundDecimal(a, places, Rounding(way), integer()));`,
  },
  'shunting-yard': {
    bases: [10],
    inputs: () =>
      fc.tuple(
        expression(
          (a, b) => `${a} ^ ${b}`,
          (a, b) => `root(${a}; ${b})`,
          (a, b) => `(${a})! * pi - √(${b})`,
        ),
      ),
    engine: shuntingYard,
    cpp: 'out(shuntingYard(tokens<Token>()));',
  },
  postfix: {
    bases: [10],
    inputs: (base) => fc.tuple(expression().map((tokens) => finish(shuntingYard(machine(base), tokens)))),
    *engine(m, queue) {
      return { ...(yield* evaluatePostfix(m, queue, evaluationObserver(queue, queue))), rounded: false };
    },
    cpp: 'auto x = evaluatePostfix(tokens<Token>()); x.rounded = false; out(x);',
  },
};
