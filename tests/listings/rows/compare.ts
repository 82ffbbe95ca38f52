import { compare } from '../../../src/lib/routines/compare.ts';
import { onTwo, type Row } from '../harness.ts';
import { pair } from '../inputs.ts';

export const rows: Record<string, Row> = {
  compare: { inputs: pair, engine: compare, cpp: onTwo('compare') },
};
