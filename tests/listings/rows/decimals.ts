import fc from 'fast-check';
import { addDecimals } from '../../../src/lib/numbers/decimals/add-decimals.ts';
import { compareDecimals } from '../../../src/lib/numbers/decimals/compare-decimals.ts';
import { divideDecimals } from '../../../src/lib/numbers/decimals/divide-decimals.ts';
import { divideWhole } from '../../../src/lib/numbers/decimals/divide-whole.ts';
import { multiplyDecimals } from '../../../src/lib/numbers/decimals/multiply-decimals.ts';
import { trimPlaces } from '../../../src/lib/numbers/decimals/trim-places.ts';
import type { Row } from '../harness.ts';
import { cells, decimal, nonZero, upTo } from '../inputs.ts';

const onDecimals = (call: string) => `auto a = decimal<Decimal>(), b = decimal<Decimal>(); out(${call});`;
const divisor = (base: number) => decimal(base, nonZero(base, 6));

export const rows: Record<string, Row> = {
  'add-decimals': {
    inputs: (base) => fc.tuple(decimal(base), decimal(base), fc.boolean()),
    engine: addDecimals,
    cpp: onDecimals('addDecimals(a, b, integer())'),
  },
  'compare-decimals': {
    inputs: (base) => fc.tuple(decimal(base), decimal(base)),
    engine: compareDecimals,
    cpp: onDecimals('compareDecimals(a, b)'),
  },
  'multiply-decimals': {
    inputs: (base) => fc.tuple(decimal(base), decimal(base)),
    engine: multiplyDecimals,
    cpp: onDecimals('multiplyDecimals(a, b)'),
  },
  'divide-decimals': {
    bases: [10],
    inputs: (base) => fc.tuple(decimal(base), divisor(base), upTo(12)),
    engine: divideDecimals,
    cpp: onDecimals('divideDecimals(a, b, integer())'),
  },
  'divide-whole': {
    inputs: (base) => fc.tuple(decimal(base), divisor(base), fc.constantFrom('div', 'mod')),
    engine: divideWhole,
    cpp: onDecimals('divideWhole(a, b, text() == "mod")'),
  },
  'trim-places': {
    inputs: (base) => fc.tuple(decimal(base, cells(base), fc.nat(6))),
    engine: trimPlaces,
    cpp: 'out(trimPlaces(decimal<Decimal>()));',
  },
};
