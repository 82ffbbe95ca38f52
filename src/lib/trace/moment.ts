import type { Options } from '../common/options.ts';
import type { Change } from '../digits/watched.ts';
import type { RoutineName, StepOf } from '../routines/routine.ts';
import type { Counts } from './chunk.ts';
import type { Frame, Shown } from './driver.ts';
import type { Register } from './register.ts';
import type { AnyStep, RoutineNumbers } from './routines.ts';

/** A step with all that a sentence needs. */
export interface Scene {
  step: AnyStep;
  frame: Frame;
  shown: Shown;
  options: Options;
}

export interface RecordedFrame extends Frame {
  id: number;
  parent?: RecordedFrame;
  /** Its first step, and its last so far, counting those of the routines that it calls. */
  first: number;
  last: number;
  /** The last step so far that is its own, and its parent's last own step before it; −1 if there is none. */
  lastOwn: number;
  caller: number;
}

/** The places of a number that a step read or wrote. */
export interface Touch {
  register: Register;
  from: number;
  to: number;
  written: boolean;
}

export interface CellChange {
  register: Register;
  change: Change;
  place: number;
  before: number;
  after: number;
}

/**
 * A recorded step with all that a picture needs. Every `Numeral` in it is a `Register`, and holds the
 * digits of the step that the timeline is at, even in a moment reached by looking back or ahead.
 */
export interface Moment extends Scene {
  index: number;
  frame: RecordedFrame;
  /** The same object for every step of a run. Its length is the number of steps recorded so far. */
  run: { readonly length: number };
  counts: Counts;
  touches: Touch[];
  changes(): CellChange[];
  /** The step before this one in the same frame. */
  previous(): Moment | undefined;
  /** Any other step that has been recorded. */
  at(index: number): Moment | undefined;
}

/** A step of one routine, or of one of several. */
export interface MomentOf<R extends RoutineName> extends Omit<Moment, 'step' | 'shown' | 'previous'> {
  step: StepOf<R>;
  frame: RecordedFrame & { routine: R };
  shown: RoutineNumbers[R];
  previous(): MomentOf<R> | undefined;
}

/** A frame and those that it was called from, innermost first. */
export function ancestry(frame: RecordedFrame): RecordedFrame[] {
  return frame.parent ? [frame, ...ancestry(frame.parent)] : [frame];
}
