import type { Speaker } from '../language/speaker.ts';

/** What a number is rounded to, such as “to 2 decimal places” or “to the nearest ten”. */
export function placesText(speaker: Speaker, places: number): string {
  return places > 0
    ? speaker.text('worksheet.to.places', { places })
    : speaker.list('worksheet.to.whole')[-places];
}
