import type { MessageKey } from '../common/message.ts';
import { superscript } from '../language/numerals.ts';
import type { Speaker } from '../language/speaker.ts';

export function choiceLabel(speaker: Speaker, name: string, value: string): string {
  return speaker.text(`option.${name}.${value}` as MessageKey);
}

export function baseLabel(base: number): string {
  return /^10{4,}$/.test(String(base)) ? `10${superscript(String(base).length - 1)}` : String(base);
}
