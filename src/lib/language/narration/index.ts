import type { Step } from '../../routines/routine.ts';
import type { Scene } from '../../trace/moment.ts';
import type { FailureStep, SteppedRoutine } from '../../trace/routines.ts';
import type { Sentence, Speaker } from '../speaker.ts';
import { decimals } from './decimals.ts';
import { division } from './divide/index.ts';
import { expressions } from './expression.ts';
import { functions } from './functions.ts';
import { modes } from './modes.ts';
import { products } from './multiply/index.ts';
import { rounding } from './rounding.ts';
import { storage } from './storage.ts';
import { sums } from './sums.ts';
import { Voice, type Narrator, type Narrators } from './voice.ts';

const NARRATORS: Narrators = {
  ...sums,
  ...products,
  ...division,
  ...storage,
  ...decimals,
  ...rounding,
  ...modes,
  ...functions,
  ...expressions,
};

export const STEPPED_ROUTINES = Object.keys(NARRATORS);

export function isSteppedRoutine(name: string): name is SteppedRoutine {
  return Object.hasOwn(NARRATORS, name);
}

export function narrate(scene: Scene, speaker: Speaker): Sentence {
  if (scene.step.kind === 'failure') {
    const { key, values } = (scene.step as FailureStep).problem;
    return speaker.say(key, values);
  }
  return (NARRATORS[scene.frame.routine] as Narrator<Step>)(scene.step, new Voice(speaker, scene));
}

/** The name of the column that a step works on, if its sentence has one. */
export function columnOf(scene: Scene, speaker: Speaker): string | undefined {
  const voice = new Voice(speaker, scene);
  if (scene.step.kind !== 'failure') (NARRATORS[scene.frame.routine] as Narrator<Step>)(scene.step, voice);
  return voice.column;
}
