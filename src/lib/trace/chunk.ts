import type { Problem } from '../common/fault.ts';
import type { Outcome } from '../expression/calculate.ts';
import type { RoutineName } from '../routines/routine.ts';

/** The running totals that the code panel shows, in the order that a step's record holds them. */
export const COUNT_NAMES = [
  'reads',
  'writes',
  'allocations',
  'shifts',
  'carries',
  'borrows',
  'products',
] as const;
export type Counts = Record<(typeof COUNT_NAMES)[number], number>;

export interface FrameRecord {
  routine: RoutineName;
  parent: number;
  first: number;
  titled: boolean;
  /** The parent's last step before this call, or −1. */
  caller: number;
  /** Where its setting lies in the chunk's bytes. */
  settingAt: number;
}

export interface Ending {
  outcome?: Outcome;
  problem?: Problem;
  /** Whether there were more steps than a timeline keeps. */
  truncated: boolean;
}

/**
 * A run of recorded steps, as plain data that can leave a worker.
 *
 * A step's record in `bytes` is: its frame, the distance back to that frame's previous step, where the
 * numbers on show lie in `bytes`, the counts since the chunk began, the cells touched, and the step itself.
 */
export interface Chunk {
  bytes: Uint8Array;
  offsets: Uint32Array;
  /** The store's log, as the `Watcher` writes it, and where each step's part of it ends. */
  changes: Int32Array | Float64Array;
  changeEnds: Uint32Array;
  counts: number[];
  /** What this chunk adds to the tables of the recording. */
  words: string[];
  shapes: string[][];
  registers: (Int32Array | Float64Array)[];
  frames: FrameRecord[];
  /** In threes: a frame, its last step so far, and the last that was its own. */
  extents: number[];
  marks: Mark[];
  ending?: Ending;
}

/** A step that the scrubber marks. */
export interface Mark {
  index: number;
  kind: string;
}

export function packed(values: number[]): Int32Array | Float64Array {
  const narrow = new Int32Array(values);
  for (let at = 0; at < values.length; at++) if (narrow[at] !== values[at]) return new Float64Array(values);
  return narrow;
}

/** More marks than this would merge into a line, so no more are kept. */
export const MOST_MARKS = 200;
