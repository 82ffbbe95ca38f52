import { Voice } from '../language/narration/voice.ts';
import { Speaker } from '../language/speaker.ts';
import { isOwn } from '../trace/lookup.ts';
import type { Moment, MomentOf } from '../trace/moment.ts';
import type { SteppedRoutine } from '../trace/routines.ts';
import { add } from './add.ts';
import { compare } from './compare.ts';
import { divide } from './divide.ts';
import { expression } from './expression.ts';
import { fixed } from './fixed.ts';
import { float } from './float.ts';
import { load } from './load.ts';
import { multiply } from './multiply.ts';
import type { Askers, Question } from './question.ts';
import { rounding } from './rounding.ts';
import { subtract } from './subtract.ts';

const ASKERS: Askers = {
  ...add,
  ...subtract,
  ...multiply,
  ...divide,
  compare,
  ...load,
  ...rounding,
  ...fixed,
  ...float,
  ...expression,
};

/** What to ask before this step is shown. The timeline should be at the step before it. */
export function questionBefore(moment: Moment | undefined, speaker: Speaker): Question | undefined {
  return (moment && isOwn(moment) && ask(moment, speaker)) || undefined;
}

function ask<R extends SteppedRoutine>(moment: MomentOf<R>, speaker: Speaker): Question | false | undefined {
  const routine: R = moment.frame.routine;
  return ASKERS[routine]?.(moment.step, new Voice(speaker, moment), moment);
}
