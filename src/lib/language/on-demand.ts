import type { Choice } from '../common/options.ts';
import { en } from './en/index.ts';
import type { Catalogue } from './speaker.ts';

/** The catalogues that come with a page. The widget's build puts them all here. */
export const AT_HAND: { en: Catalogue } & Partial<Record<Choice<'lang'>, Catalogue>> = { en };

export const FETCHERS: Partial<Record<Choice<'lang'>, () => Promise<Catalogue>>> = {
  ro: async () => (await import('./ro/index.ts')).ro,
  pl: async () => (await import('./pl/index.ts')).pl,
  zh: async () => (await import('./zh/index.ts')).zh,
} satisfies Record<Exclude<Choice<'lang'>, 'en'>, unknown>;
