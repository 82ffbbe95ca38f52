import fc from 'fast-check';
import { decimal, withScale } from '../../../src/lib/numbers/decimal.ts';
import { eSeries } from '../../../src/lib/numbers/series/e-series.ts';
import { factorial } from '../../../src/lib/numbers/factorial/factorial.ts';
import { powerBySquaring } from '../../../src/lib/numbers/power/squaring.ts';
import { exact } from '../../../src/lib/numbers/functions/arithmetic.ts';
import type { Row } from '../harness.ts';
import { cells } from '../inputs.ts';

const from1 = (max: number) => fc.integer({ min: 1, max });

export const rows: Record<string, Row> = {
  'power-squaring': {
    cases: 60,
    inputs: (base) => fc.tuple(cells(base, 3), from1(20)),
    *engine(m, a, n) {
      return (yield* powerBySquaring(exact(m), decimal(false, a), n)).digits;
    },
    cpp: 'auto a = number(); out(power(a, integer()));',
  },
  factorial: {
    cases: 30,
    inputs: () => fc.tuple(fc.nat(30)),
    *engine(m, n) {
      return (yield* factorial(exact(m), n)).digits;
    },
    cpp: 'out(factorial(integer()));',
  },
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
