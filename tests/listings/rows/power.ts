import fc from 'fast-check';
import { decimal } from '../../../src/lib/numbers/decimal.ts';
import { exact } from '../../../src/lib/numbers/functions/arithmetic.ts';
import { powerBySquaring } from '../../../src/lib/numbers/power/squaring.ts';
import type { Row } from '../harness.ts';
import { cells, from1 } from '../inputs.ts';

export const rows: Record<string, Row> = {
  'power-squaring': {
    cases: 60,
    inputs: (base) => fc.tuple(cells(base, 3), from1(20)),
    *engine(m, a, n) {
      return (yield* powerBySquaring(exact(m), decimal(false, a), n)).digits;
    },
    cpp: 'auto a = number(); out(power(a, integer()));',
  },
};
