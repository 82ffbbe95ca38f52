import { isFigure, isNumeral } from '../digits/figure.ts';
import { isCall, type Routine, type RoutineName, type Setting, type Step } from '../routines/routine.ts';
import type { AnyStep, Showable } from './routines.ts';

/** The numbers that a routine has put on show, by name. */
export type Shown = Record<string, Showable>;

/** One call of a routine. */
export interface Frame {
  routine: RoutineName;
  setting: Setting;
  depth: number;
  parent?: Frame;
}

export interface RunningFrame extends Frame {
  parent?: RunningFrame;
  body: Routine<unknown, Step>;
  shown: Shown;
}

/** Runs a routine one step at a time, keeping its calls on a stack of frames. */
export class Driver<Result> {
  /** The frame of the latest step. */
  frame: RunningFrame;
  /** Set once `next` has returned nothing. */
  result?: Result;

  constructor(routine: RoutineName, body: Routine<Result, Step>) {
    this.frame = { routine, body, setting: {}, depth: 0, shown: {} };
  }

  next(): AnyStep | undefined {
    let answer: unknown;
    for (;;) {
      const { frame } = this;
      const next = frame.body.next(answer);
      answer = undefined;
      if (next.done && !frame.parent) {
        this.result = next.value as Result;
        return undefined;
      } else if (next.done) {
        this.frame = frame.parent!;
        answer = next.value;
      } else if (isCall(next.value)) {
        const { routine, body, setting = {} } = next.value;
        this.frame = { routine, body, setting, depth: frame.depth + 1, parent: frame, shown: {} };
      } else {
        frame.shown = updated(frame.shown, next.value);
        // `call` has held each routine to its own steps.
        return next.value as AnyStep;
      }
    }
  }
}

/** The same object if the step shows nothing new, so that a change can be seen at a glance. */
function updated(shown: Shown, step: Step): Shown {
  let next = shown;
  for (const name in step) {
    const value: unknown = step[name as keyof Step];
    if (typeof value !== 'object') continue;
    if (value !== null && !isShowable(value)) continue;
    if (next === shown) next = { ...shown };
    if (value === null) delete next[name];
    else next[name] = value;
  }
  return next;
}

function isShowable(value: unknown): value is Showable {
  return isNumeral(value) || isFigure(value) || (Array.isArray(value) && isNumeral(value[0]));
}
