import { iterations } from './parts/ledger.ts';
import type { PaperTable } from './parts/pad.ts';

export const factorial = {
  factorial: { paint: iterations },
  falling: { paint: iterations },
} satisfies PaperTable;
