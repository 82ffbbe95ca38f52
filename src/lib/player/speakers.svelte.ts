import type { Choice } from '../common/options.ts';
import { AT_HAND, FETCHERS } from '../language/on-demand.ts';
import { Speaker } from '../language/speaker.ts';

type Lang = Choice<'lang'>;

const speakers: Partial<Record<Lang, Speaker>> = {};
const fetching: Partial<Record<Lang, boolean>> = {};
/** Counts the fetches that have ended, so that whatever asked for a speaker asks again. */
let arrivals = $state(0);

/** A language's words are fetched when first wanted. Until they come, or if they never do, it speaks English. */
export function speakerFor(lang: Lang): Speaker {
  void arrivals;
  if (!speakers[lang]) {
    speakers[lang] = new Speaker(lang, AT_HAND[lang] ?? AT_HAND.en);
    fetching[lang] = lang in FETCHERS;
    FETCHERS[lang]?.()
      .then(
        (catalogue) => (speakers[lang] = new Speaker(lang, catalogue)),
        (error) => console.warn(error),
      )
      .finally(() => {
        fetching[lang] = false;
        arrivals++;
      });
  }
  return speakers[lang];
}

export function isFetching({ lang }: Speaker): boolean {
  void arrivals;
  return Boolean(fetching[lang]);
}
