import fc from 'fast-check';
import { read } from '../../../src/lib/expression/read/index.ts';
import { loadNumber } from '../../../src/lib/numbers/load/number.ts';
import type { Literal } from '../../../src/lib/numbers/literal.ts';
import { loadCopy } from '../../../src/lib/routines/load/copy.ts';
import { loadInteger } from '../../../src/lib/routines/load/integer.ts';
import { loadText } from '../../../src/lib/routines/load/text.ts';
import type { Row } from '../harness.ts';
import { DECIMAL_BASES, digitText, nonZero, oneNumber, textOfCells, upTo } from '../inputs.ts';

const typed = fc
  .tuple(
    fc.constantFrom('', '-'),
    fc.oneof(
      fc
        .tuple(nonZero(10).map(textOfCells), fc.constantFrom('', '.5', '.0500', 'e4', '.25e-7'))
        .map((parts) => parts.join('')),
      fc.constantFrom('0', '0.00', '0.007', '0xff', '0b1011', '0xfedcba9876543210'),
    ),
  )
  .map((parts) => [parts.join('')]);

export const rows: Record<string, Row> = {
  'load-text': { bases: DECIMAL_BASES, inputs: digitText, engine: loadText, cpp: 'out(loadText(text()));' },
  'load-integer': {
    inputs: () => fc.tuple(fc.oneof(upTo(1e9), fc.maxSafeNat())),
    engine: loadInteger,
    cpp: 'out(loadInteger(stoll(text())));',
  },
  'load-copy': { inputs: oneNumber, engine: loadCopy, cpp: 'out(loadCopy(number()));' },
  'load-number': {
    // Only a wide cell is ever padded.
    bases: [1000],
    inputs: () => typed,
    engine: (m, text) => loadNumber(m.with({}, { base: 1000 }), read(text, 'en').tokens[0] as Literal),
    cpp: 'out(loadNumber(text()));',
  },
};
