import fc from 'fast-check';
import { addFloats } from '../../../src/lib/numbers/float/add-floats.ts';
import { normaliseFloat } from '../../../src/lib/numbers/float/normalise-float.ts';
import type { Row } from '../harness.ts';
import { cells, decimal, roundingIndex, ruleFrom } from '../inputs.ts';

const float = (t: number) =>
  decimal(
    10,
    cells(10, t).map((digits) => digits.slice(-t)),
    fc.integer({ min: -3, max: 8 }),
  );

export const rows: Record<string, Row> = {
  'normalise-float': {
    bases: [10],
    inputs: (base) =>
      fc
        .tuple(
          decimal(base),
          fc.integer({ min: -99, max: 99 }),
          fc.integer({ min: 1, max: 5 }),
          roundingIndex,
          fc.boolean(),
        )
        .filter(([x, , t, , sticky]) => !sticky || x.digits.length > t),
    engine: (m, x, exponent, t, way, sticky) =>
      normaliseFloat(m, ruleFrom('float', t, way), x, exponent, sticky),
    cpp: `auto x = decimal<Decimal>(); int exponent = integer(), t = integer(), way = integer();
      out(normaliseFloat(x, exponent, t, Rounding(way), integer()));`,
  },
  'add-floats': {
    bases: [10],
    cases: 3000,
    inputs: () =>
      fc
        .integer({ min: 1, max: 4 })
        .chain((t) => fc.tuple(float(t), float(t), fc.boolean(), fc.constant(t), roundingIndex)),
    engine: (m, x, y, minus, t, way) => addFloats(m, ruleFrom('float', t, way), x, y, minus),
    cpp: `auto x = decimal<Decimal>(), y = decimal<Decimal>(); int minus = integer(), t = integer();
      out(addFloats(x, y, minus, t, Rounding(integer())));`,
  },
};
