import type { Options } from '../../../common/options.ts';
import type { Figure } from '../../../digits/figure.ts';
import type { Sentence } from '../../../language/speaker.ts';
import type { RoutineName, StepOf } from '../../../routines/routine.ts';
import type { MomentOf } from '../../../trace/moment.ts';
import type { SteppedRoutine } from '../../../trace/routines.ts';
import type { Mark, Surface } from '../../marks.ts';

/** What a later step adds to finished working: points for the rows 'a', 'b' and 'answer', and zeros struck off the answer. */
export interface Amendments {
  scales?: Record<string, number>;
  cut?: number;
}

/** The paper that a painter is given. The heading has the top `HEADING` pixels. */
export interface Pad extends Surface {
  base: number;
  /** How many places every number has, in fixed point. */
  places?: number;
  mode?: Options['mode'];
  /** Whether the working is finished and only being looked at, so that nothing in it should be lit. */
  finished: boolean;
  amendments: Amendments;
}

export const HEADING = 30;

export type Painter<R extends RoutineName> = (moment: MomentOf<R>, pad: Pad) => Mark[];

/** A step that adds to the picture of the step before it, and may put the answer in the heading. */
export interface Annotation {
  amendments?: Amendments;
  answer?: Figure;
  /** Whether `answer` is only close to the true one. */
  inexact?: boolean;
  /** The operation that `answer` is the answer to, if not the one asked for. */
  operator?: string;
}

export interface PaperEntry<R extends RoutineName> {
  paint?: Painter<R>;
  /** For a routine that calls itself: the call on show, in place of the operation that it serves. */
  heading?: (moment: MomentOf<R>, pad: Pad) => Sentence;
  /** Whether it draws a diagram beside the working, for which the stage gives the paper more room. */
  hasDiagram?: boolean;
  /** Returns nothing for a step that has a picture of its own. */
  annotate?: (step: StepOf<R>) => Annotation | undefined;
}

/** A routine with no entry writes nothing down. */
export type PaperTable = { [R in SteppedRoutine]?: PaperEntry<R> };
