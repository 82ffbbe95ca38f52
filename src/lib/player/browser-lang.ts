import { CHOICES, type Choice } from '../common/options.ts';

/** The first of the reader's languages that there is a catalogue for. */
export function browserLang(): Choice<'lang'> {
  const wanted = navigator.languages.map((tag) => tag.toLowerCase().split('-')[0]);
  return (
    (wanted.find((lang) => (CHOICES.lang as readonly string[]).includes(lang)) as
      Choice<'lang'> | undefined) ?? 'en'
  );
}
