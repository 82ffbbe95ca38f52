import fc from 'fast-check';
import { ListDigits } from '../../../src/lib/digits/list.ts';
import { pushHead } from '../../../src/lib/routines/list/push-head.ts';
import { pushTail } from '../../../src/lib/routines/list/push-tail.ts';
import type { Row } from '../harness.ts';
import { upTo } from '../inputs.ts';

/** Starts from an empty list, and pushes each digit in turn. */
const pushing = (push: typeof pushHead): Row => ({
  cases: 40,
  inputs: (base) => fc.tuple(fc.array(upTo(base - 1), { minLength: 1 })),
  *engine(_m, digits) {
    const list = new ListDigits([], { allocations: 0, shifts: 0 });
    for (const digit of digits.cells()) yield* push(list, digit, 'a');
    return list;
  },
  cpp: `List a; for (int digit : cells()) a.${push.name}(digit); out(a);`,
});

export const rows: Record<string, Row> = { 'push-head': pushing(pushHead), 'push-tail': pushing(pushTail) };
