import fc from 'fast-check';
import { CHOICES } from '../../../src/lib/common/options.ts';
import { roundDecimal } from '../../../src/lib/numbers/rounding/round-decimal.ts';
import type { Row } from '../harness.ts';
import { decimal } from '../inputs.ts';

export const rows: Record<string, Row> = {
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
};
