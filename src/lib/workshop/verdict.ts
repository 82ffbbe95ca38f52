import type { Crash, Diagnostic } from './program.ts';
import type { Remark } from './words/index.ts';

/** What a check found. Unless it passed, this is of the smallest input that fails. */
export interface Verdict {
  kind: 'passed' | 'wrong' | 'crashed' | 'endless' | 'not-compiled';
  /** How many inputs were tried. */
  runs: number;
  /** One item to a line, with no line end after the last. */
  input?: string;
  /** That input as the program was given it, which is on one line if it wanted so. */
  given?: string;
  wanted?: string;
  printed?: string;
  crash?: Crash;
  errors?: Diagnostic[];
  /** The known mistake that gives just this output. */
  mistake?: Remark;
  notes: Remark[];
}
