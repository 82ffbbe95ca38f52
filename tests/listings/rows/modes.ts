import fc from 'fast-check';
import { CHOICES } from '../../../src/lib/common/options.ts';
import { euclid } from '../../../src/lib/numbers/gcd/euclid.ts';
import { addFloats } from '../../../src/lib/numbers/float/add-floats.ts';
import { normaliseFloat } from '../../../src/lib/numbers/float/normalise-float.ts';
import { normaliseFixed } from '../../../src/lib/numbers/fixed/normalise-fixed.ts';
import type { Rule } from '../../../src/lib/numbers/rule.ts';
import type { Row } from '../harness.ts';
import { cells, decimal, pair } from '../inputs.ts';

const way = fc.nat(CHOICES.rounding.length - 1);
const rule = (mode: Rule['mode'], precision: number, way: number): Rule => ({
  mode,
  precision,
  rounding: CHOICES.rounding[way],
});
const float = (t: number) =>
  decimal(
    10,
    cells(10, t).map((digits) => digits.slice(-t)),
    fc.integer({ min: -3, max: 8 }),
  );

export const rows: Record<string, Row> = {
  'normalise-fixed': {
    bases: [10],
    inputs: (base) =>
      fc
        .tuple(decimal(base), fc.nat(5), way, fc.boolean())
        .filter(([x, p, , sticky]) => !sticky || x.scale > p),
    engine: (m, x, p, way, sticky) => normaliseFixed(m, rule('fixed', p, way), x, sticky),
    cpp: `auto x = decimal<Decimal>(); int p = integer(), way = integer();
      out(normaliseFixed(x, p, Rounding(way), integer()));`,
  },
  'normalise-float': {
    bases: [10],
    inputs: (base) =>
      fc
        .tuple(
          decimal(base),
          fc.integer({ min: -99, max: 99 }),
          fc.integer({ min: 1, max: 5 }),
          way,
          fc.boolean(),
        )
        .filter(([x, , t, , sticky]) => !sticky || x.digits.length > t),
    engine: (m, x, exponent, t, way, sticky) => normaliseFloat(m, rule('float', t, way), x, exponent, sticky),
    cpp: `auto x = decimal<Decimal>(); int exponent = integer(), t = integer(), way = integer();
      out(normaliseFloat(x, exponent, t, Rounding(way), integer()));`,
  },
  'add-floats': {
    bases: [10],
    cases: 3000,
    inputs: () =>
      fc
        .integer({ min: 1, max: 4 })
        .chain((t) => fc.tuple(float(t), float(t), fc.boolean(), fc.constant(t), way)),
    engine: (m, x, y, minus, t, way) => addFloats(m, rule('float', t, way), x, y, minus),
    cpp: `auto x = decimal<Decimal>(), y = decimal<Decimal>(); int minus = integer(), t = integer();
      out(addFloats(x, y, minus, t, Rounding(integer())));`,
  },
  euclid: {
    cases: 100,
    inputs: pair,
    engine: euclid,
    cpp: 'auto a = number(), b = number(); out(euclid(a, b));',
  },
};
