import { preferences } from '../../site/preferences.svelte.ts';
import { workshopSpeaker, type Remark, type WorkshopKey } from '../words/index.ts';

const speaker = $derived(workshopSpeaker(preferences.speaker));

/** The workshop's words, in the reader's language. */
export function say(key: WorkshopKey, values?: Remark['values']): string {
  return speaker.text(key, values);
}

export function tell({ key, values }: Remark): string {
  return say(key, values);
}
