import type { Problem } from '../common/fault.ts';

/** All that an experiment has found so far, and the fraction of it that is done. */
export interface Report<Result> {
  result: Result;
  progress: number;
}

export type Reports<Result> = Generator<Report<Result>, void, undefined>;
export type ExperimentName = 'cost' | 'rounding' | 'encodings';

export type Reply<Result> =
  ({ type: 'report' } & Report<Result>) | { type: 'done' } | { type: 'refused'; problem: Problem };
