import type { Choice } from '../common/options.ts';
import { CATALOGUES } from './catalogues.ts';
import { Speaker } from './speaker.ts';

const speakers = new Map<string, Speaker>();

/** For the library and the build. Pages use `speakerFor`, which fetches only the language that is read. */
export function speakerOf(lang: Choice<'lang'>): Speaker {
  if (!speakers.has(lang)) speakers.set(lang, new Speaker(lang, CATALOGUES[lang]));
  return speakers.get(lang)!;
}
