import { raised } from '../../../language/narration/power.ts';
import { Voice } from '../../../language/narration/voice.ts';
import { ancestry, type Moment } from '../../../trace/moment.ts';
import { equation, ruled, type Line } from './lines.ts';
import type { Pad, Painter } from './pad.ts';

/** The question by itself, for a step that only plans the work or knows the answer outright. */
function question({ step, frame }: Moment, pad: Pad): Line {
  const [title] = ancestry(frame).flatMap(({ setting }) => setting.title ?? []);
  const result = step.kind === 'shortcut' ? step.result : null;
  return { id: 'question', text: equation(pad, title, result, result?.rounded) };
}

export const plan: Painter<'shortcut' | 'power' | 'root' | 'root-cut' | 'round'> = (moment, pad) => {
  const { step } = moment;
  const lines = [question(moment, pad)];
  if (step.kind === 'exact-root') {
    // The line below takes the place of “= ?”.
    lines[0].text.splice(-2);
    lines.push({
      id: 'root',
      text: [{ text: '= ' }, ...raised(new Voice(pad.speaker, moment), step.root, step.p)],
      lit: true,
    });
  }
  return ruled(pad, lines);
};
