import fc from 'fast-check';
import { factorial } from '../../../src/lib/numbers/factorial/factorial.ts';
import { exact } from '../../../src/lib/numbers/functions/arithmetic.ts';
import type { Row } from '../harness.ts';

export const rows: Record<string, Row> = {
  factorial: {
    cases: 30,
    inputs: () => fc.tuple(fc.nat(30)),
    *engine(m, n) {
      return (yield* factorial(exact(m), n)).digits;
    },
    cpp: 'out(factorial(integer()));',
  },
};
