import { convertIn, spell } from '../../../src/lib/routines/convert/in.ts';
import { convertOut } from '../../../src/lib/routines/convert/out.ts';
import type { Row } from '../harness.ts';
import { digitText, oneNumber } from '../inputs.ts';

const OTHER = [2, 16, 65536];

export const rows: Record<string, Row> = {
  'convert-in': { bases: OTHER, inputs: digitText, engine: convertIn, cpp: 'out(convertIn(text()));' },
  'convert-out': {
    bases: OTHER,
    inputs: oneNumber,
    *engine(m, a) {
      return spell(m, yield* convertOut(m, a));
    },
    cpp: 'out(convertOut(number()));',
  },
};
