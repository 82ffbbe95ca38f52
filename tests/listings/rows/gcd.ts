import { euclid } from '../../../src/lib/numbers/gcd/euclid.ts';
import type { Row } from '../harness.ts';
import { pair } from '../inputs.ts';

export const rows: Record<string, Row> = {
  euclid: {
    cases: 100,
    inputs: pair,
    engine: euclid,
    cpp: 'auto a = number(), b = number(); out(euclid(a, b));',
  },
};
