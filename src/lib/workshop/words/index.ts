import type { Message, MessageKey } from '../../common/message.ts';
import { Speaker } from '../../language/speaker.ts';
import { page } from './page.ts';
import { tools } from './tools.ts';
import { verdicts } from './verdicts.ts';
import { watch } from './watch.ts';

/** The workshop's words are kept out of the site's catalogues, which every page loads. */
export const WORDS = [page, verdicts, tools, watch] as const;

type KeyOf<Part> = Part extends { en: infer Words } ? keyof Words & string : never;
export type WorkshopKey = MessageKey | KeyOf<(typeof WORDS)[number]>;
export type WorkshopSpeaker = Speaker<WorkshopKey>;

/** Something to tell the learner, kept as data so that it can be worded in any language later. */
export interface Remark {
  key: WorkshopKey;
  values?: Message['values'];
}

export function workshopSpeaker(speaker: Speaker): WorkshopSpeaker {
  const { lang } = speaker;
  return speaker.with({ ...page[lang], ...verdicts[lang], ...tools[lang], ...watch[lang] });
}
