import { DEFAULT_BASE } from '../../common/options.ts';
import { chipsText, titleSentence } from '../../language/notation.ts';
import { textOf } from '../../language/speaker.ts';
import type { Player } from '../../player/player.svelte.ts';
import { isIn } from '../../trace/lookup.ts';

/** The calculation on the stage: with the language's signs if that shows all of it, and otherwise as typed. */
export function questionOf({ timeline, opened, speaker, link }: Player): string {
  if (opened && isIn(opened.moment, 'operate')) {
    const { step, options } = opened.moment;
    const title = { name: step.operator, operands: [step.a, step.b] };
    return textOf(titleSentence(speaker, title, options.base ?? DEFAULT_BASE));
  }
  const last = timeline?.peek(timeline.length - 1);
  const asked = last && isIn(last, 'calculate') ? last.step.question : undefined;
  const written = asked && asked.items.length === asked.total && chipsText(speaker, asked.items);
  return written && !written.includes('…') ? written : (link.q ?? '');
}
