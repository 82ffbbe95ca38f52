import fc from 'fast-check';
import { read } from '../../../src/lib/expression/read/index.ts';
import { loadNumber } from '../../../src/lib/numbers/load/number.ts';
import { printNumber } from '../../../src/lib/numbers/print/number.ts';
import type { Literal } from '../../../src/lib/numbers/text.ts';
import { convertIn, spell } from '../../../src/lib/routines/convert/in.ts';
import { convertOut } from '../../../src/lib/routines/convert/out.ts';
import { loadCopy } from '../../../src/lib/routines/load/copy.ts';
import { loadInteger } from '../../../src/lib/routines/load/integer.ts';
import { loadText } from '../../../src/lib/routines/load/text.ts';
import { printText } from '../../../src/lib/routines/print/text.ts';
import type { Row } from '../harness.ts';
import { cells, decimal, nonZero, upTo } from '../inputs.ts';

const DECIMAL = [10, 1000, 1e9];
const OTHER = [2, 16, 65536];

const textOf = (digits: number[]) => digits.toReversed().join('');
const digitText = () => fc.tuple(cells(10).map(textOf));
const number = (base: number) => fc.tuple(cells(base));
const typed = fc
  .tuple(
    fc.constantFrom('', '-'),
    fc.oneof(
      fc
        .tuple(nonZero(10).map(textOf), fc.constantFrom('', '.5', '.0500', 'e4', '.25e-7'))
        .map((parts) => parts.join('')),
      fc.constantFrom('0', '0.00', '0.007', '0xff', '0b1011', '0xfedcba9876543210'),
    ),
  )
  .map((parts) => [parts.join('')]);

export const rows: Record<string, Row> = {
  'load-text': { bases: DECIMAL, inputs: digitText, engine: loadText, cpp: 'out(loadText(text()));' },
  'load-integer': {
    inputs: () => fc.tuple(fc.oneof(upTo(1e9), fc.maxSafeNat())),
    engine: loadInteger,
    cpp: 'out(loadInteger(stoll(text())));',
  },
  'load-copy': { inputs: number, engine: loadCopy, cpp: 'out(loadCopy(number()));' },
  'load-number': {
    // Only a wide cell is ever padded.
    bases: [1000],
    inputs: () => typed,
    engine: (m, text) => loadNumber(m.with({}, { base: 1000 }), read(text, 'en').tokens[0] as Literal),
    cpp: 'out(loadNumber(text()));',
  },
  'print-text': { bases: DECIMAL, inputs: number, engine: printText, cpp: 'out(printText(number()));' },
  'print-number': {
    bases: DECIMAL,
    inputs: (base) => fc.tuple(decimal(base), fc.nat(8)),
    engine: printNumber,
    cpp: 'auto x = decimal<Decimal>(); out(printNumber(x, integer()));',
  },
  'convert-in': { bases: OTHER, inputs: digitText, engine: convertIn, cpp: 'out(convertIn(text()));' },
  'convert-out': {
    bases: OTHER,
    inputs: number,
    *engine(m, a) {
      return spell(m, yield* convertOut(m, a));
    },
    cpp: 'out(convertOut(number()));',
  },
};
