import { raised } from '../../../language/narration/power.ts';
import { Voice } from '../../../language/narration/voice.ts';
import type { Sentence } from '../../../language/speaker.ts';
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
  const v = new Voice(pad.speaker, moment);
  const add = (...text: Sentence): number => lines.push({ id: 'plan', text, lit: true });
  const rewritten =
    step.kind === 'exact-root'
      ? raised(v, step.root, step.p)
      : step.kind === 'reciprocal' && [
          { text: `1 ${pad.speaker.text('sign.divide')} ` },
          ...raised(v, step.a, step.n),
        ];
  if (rewritten) {
    // The line below takes the place of “= ?”.
    lines[0].text.splice(-2);
    add({ text: '= ' }, ...rewritten);
  }
  if (step.kind === 'exact')
    add(...raised(v, step.result, step.n, 'result'), { text: ' = ' }, v.number(step.a, 'first'));
  if (step.kind === 'move-point') add(v.number(step.original), { text: ' → ' }, v.number(step.a, 'first'));
  if (step.kind === 'move-back') add({ text: '→ ' }, v.number(step.result, 'result'));
  return ruled(pad, lines);
};
