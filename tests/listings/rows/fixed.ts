import fc from 'fast-check';
import { normaliseFixed } from '../../../src/lib/numbers/fixed/normalise-fixed.ts';
import type { Row } from '../harness.ts';
import { decimal, roundingIndex, ruleFrom } from '../inputs.ts';

export const rows: Record<string, Row> = {
  'normalise-fixed': {
    bases: [10],
    inputs: (base) =>
      fc
        .tuple(decimal(base), fc.nat(5), roundingIndex, fc.boolean())
        .filter(([x, p, , sticky]) => !sticky || x.scale > p),
    engine: (m, x, p, way, sticky) => normaliseFixed(m, ruleFrom('fixed', p, way), x, sticky),
    cpp: `auto x = decimal<Decimal>(); int p = integer(), way = integer();
      out(normaliseFixed(x, p, Rounding(way), integer()));`,
  },
};
