import fc from 'fast-check';
import { printNumber } from '../../../src/lib/numbers/print/number.ts';
import { printText } from '../../../src/lib/routines/print/text.ts';
import type { Row } from '../harness.ts';
import { decimal, DECIMAL_BASES, oneNumber } from '../inputs.ts';

export const rows: Record<string, Row> = {
  'print-text': {
    bases: DECIMAL_BASES,
    inputs: oneNumber,
    engine: printText,
    cpp: 'out(printText(number()));',
  },
  'print-number': {
    bases: DECIMAL_BASES,
    inputs: (base) => fc.tuple(decimal(base), fc.nat(8)),
    engine: printNumber,
    cpp: 'auto x = decimal<Decimal>(); out(printNumber(x, integer()));',
  },
};
