import type { Crash } from '../program.ts';

/** Thrown through a running program to end it. */
export class Stopped extends Error {
  constructor(readonly crash: Crash) {
    super(crash.kind);
  }
}
