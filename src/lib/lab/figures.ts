import type { Speaker } from '../language/speaker.ts';

/** A count in full, or a measurement to three digits. */
export function figure(speaker: Speaker, value: number): string {
  const shown = Number.isInteger(value) ? value : Number(value.toPrecision(3));
  return Number.isInteger(shown) ? speaker.count(shown) : speaker.numeral(String(shown));
}
