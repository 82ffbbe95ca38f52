import type { Message } from '../lib/common/message.ts';
import { FIRST_EXAMPLE } from '../lib/player/examples.ts';
import { parametersOf, readLink, type Display, type Link } from '../lib/player/link.ts';
import { VIEW_NAMES } from '../lib/player/panels/names.ts';
import { savedQuery } from '../lib/sharing/saved-link.ts';

/** With no controls there is no input box either, and nobody could start a loop, so it starts itself. */
export function withDefaults(display: Display): Display {
  return display.controls === false ? { editable: false, autoplay: display.loop, ...display } : display;
}

/** A downloaded copy opens on the calculation saved in it, unless its address names another. */
export function readAddress({ search, hash }: Location): { link: Link; complaints: Message[] } {
  const saved = parametersOf(search, hash).has('q') ? '' : savedQuery();
  const { link, complaints } = readLink(`${saved}&${search.slice(1)}`, hash, VIEW_NAMES);
  return { link: { ...link, q: link.q ?? FIRST_EXAMPLE, display: withDefaults(link.display) }, complaints };
}
