import { DEFAULT_BASE } from '../../common/options.ts';
import { chipsText, titleSentence } from '../../language/notation.ts';
import { figureText } from '../../language/numerals.ts';
import { textOf } from '../../language/speaker.ts';
import type { Player } from '../../player/player.svelte.ts';
import { isIn } from '../../trace/lookup.ts';

const LONGEST = 1000;

/**
 * The calculation on the stage: with the language's signs if that shows all of it, and otherwise as typed.
 * An opened operation has its answer from the step that it was opened at.
 */
export function questionOf({ timeline, opened, speaker, link }: Player): {
  question: string;
  answer?: string;
} {
  if (opened && isIn(opened.moment, 'operate')) {
    const { step, options } = opened.moment;
    const title = { name: step.operator, operands: [step.a, step.b] };
    const base = options.base ?? DEFAULT_BASE;
    return {
      question: textOf(titleSentence(speaker, title, base, LONGEST)),
      answer: figureText(step.result, base, LONGEST),
    };
  }
  const last = timeline?.peek(timeline.length - 1);
  const asked = last && isIn(last, 'calculate') ? last.step.question : undefined;
  const written = asked && asked.items.length === asked.total && chipsText(speaker, asked.items);
  return { question: written && !written.includes('…') ? written : (link.q ?? '') };
}
