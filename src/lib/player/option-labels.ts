import type { Choice, ChoiceName } from '../common/options.ts';
import { superscript } from '../language/numerals.ts';
import type { Speaker } from '../language/speaker.ts';

/** Spelt out, so that a choice with no label fails the type check. */
type ChoiceKey = { [Name in Exclude<ChoiceName, 'lang'>]: `option.${Name}.${Choice<Name>}` }[Exclude<
  ChoiceName,
  'lang'
>];

export function choiceLabel(speaker: Speaker, name: string, value: string): string {
  return speaker.text(`option.${name}.${value}` as ChoiceKey);
}

export function baseLabel(base: number): string {
  return /^10{4,}$/.test(String(base)) ? `10${superscript(String(base).length - 1)}` : String(base);
}
