import type { Step } from '../routines/routine.ts';

/**
 * Every routine in this folder is wrong on purpose. Each yields the steps of the true routine that it
 * copies, so that the two can be compared.
 */
export type FaultyStep = Step<string, Record<string, unknown>>;

/** The names of their files, and so of their listings. */
export type MistakeId =
  | 'borrow-order'
  | 'compare-on'
  | 'early-stop'
  | 'inner-zeros'
  | 'last-carry'
  | 'long-carry'
  | 'product-overflow'
  | 'skipped-zero'
  | 'stale-cells'
  | 'trim-zero';
