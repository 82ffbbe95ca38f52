import { iterations } from '../parts/ledger.ts';
import type { PaperTable } from '../parts/pad.ts';
import { plan } from '../parts/plan.ts';
import { rootDigits } from './digits.ts';

export const root = {
  root: { paint: plan },
  'root-cut': { paint: plan },
  'root-digits': { paint: rootDigits, hasDiagram: true },
  'root-newton': { paint: iterations },
} satisfies PaperTable;
