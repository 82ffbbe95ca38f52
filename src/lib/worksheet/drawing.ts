import type { Speaker } from '../language/speaker.ts';
import { cropped, wholePaper, writingOf, type Drawing } from '../sharing/working/drawing.ts';
import type { Notation } from '../views/marks.ts';
import type { Exercise } from './exercises.ts';
import { momentsOf } from './features.ts';

/** An exercise's finished working. None is too long for the paper. */
export function draw({ operation, timeline }: Exercise, speaker: Speaker, notation: Notation): Drawing {
  // Rounding is drawn before its last zeros are trimmed, since they are among the places asked for.
  const last = operation === 'round' ? momentsOf(timeline, 'cut')[0].index : timeline.length - 1;
  return cropped(writingOf(wholePaper(timeline.seek(last), { speaker, notation })!));
}
