import type { Player } from '../../player/player.svelte.ts';
import type { Notation } from '../../views/marks.ts';
import type { Style } from './drawing.ts';

/** The language and notation that a player's paper is written in. */
export function styleOf({ speaker, display }: Player): Style {
  return { speaker, notation: display.notation ?? (speaker.text('mark.long-division') as Notation) };
}
