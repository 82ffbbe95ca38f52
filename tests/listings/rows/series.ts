import fc from 'fast-check';
import { withScale } from '../../../src/lib/numbers/decimal.ts';
import { eSeries } from '../../../src/lib/numbers/series/e-series.ts';
import type { Row } from '../harness.ts';
import { from1 } from '../inputs.ts';

export const rows: Record<string, Row> = {
  'e-series': {
    bases: [10],
    cases: 30,
    inputs: () => fc.tuple(from1(40)),
    *engine(m, places) {
      return withScale(m, yield* eSeries(m, places), places).digits;
    },
    cpp: 'out(eSeries(integer()));',
  },
};
