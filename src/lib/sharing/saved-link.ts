import { queryOf, type Link } from '../player/link.ts';

/** A downloaded copy of the widget carries its link in this tag, where no length is too long. */
const NAME = 'longhand-link';
const EMPTY_TAG = `<meta name="${NAME}" content="" />`;

/** The query is percent-encoded, so no typed text can end the attribute. */
export function withSavedLink(widget: string, link: Link): string {
  if (!widget.includes(EMPTY_TAG)) throw new Error('This file is not the widget.');
  const query = queryOf(link).replaceAll('&', '&amp;');
  return widget.replace(EMPTY_TAG, () => EMPTY_TAG.replace('""', `"${query}"`));
}

export function savedQuery(): string {
  return document.querySelector<HTMLMetaElement>(`meta[name="${NAME}"]`)?.content ?? '';
}
