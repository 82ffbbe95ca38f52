import type { Message } from '../common/message.ts';

/** A page's settings are text, just as its address spells them. */
export type Settings = Record<string, string>;
export type Check = (text: string) => boolean;

/** What a page can be set to. It opens on its first preset. */
export interface Form<S extends Settings> {
  presets: Record<string, S>;
  checks: Record<keyof S, Check>;
  /** Settings that change what is shown, and call for no new runs. */
  passive?: (keyof S)[];
}

export interface Choices<S> {
  preset: string;
  settings: S;
}

export const LONGEST_TEXT = 500;
export const isShort: Check = (text) => text.length <= LONGEST_TEXT;

export function oneOf(words: readonly (string | number)[]): Check {
  return (text) => words.some((word) => String(word) === text);
}

export function listOf(words: readonly (string | number)[]): Check {
  return (text) => text.split(',').every((word, i, all) => oneOf(words)(word) && all.indexOf(word) === i);
}

export function between(least: number, most: number): Check {
  return (text) => /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most;
}

/** A preset, with whatever else the address names on top. A bad value is left out, with a complaint. */
export function readForm<S extends Settings>(
  { presets, checks }: Form<S>,
  given: Map<string, string>,
): Choices<S> & { complaints: Message[] } {
  const complaints: Message[] = [];
  const take = (name: string, check: Check, fallback: string): string => {
    const text = given.get(name);
    if (text === undefined || check(text)) return text ?? fallback;
    const value = text.length > 24 ? `${text.slice(0, 24)}…` : text;
    complaints.push({ key: 'link.bad-value', values: { name, value } });
    return fallback;
  };
  const names = Object.keys(presets);
  const preset = take('preset', oneOf(names), names[0]);
  const taken = Object.entries(presets[preset]).map(([name, text]) => [name, take(name, checks[name], text)]);
  return { preset, settings: Object.fromEntries(taken), complaints };
}

/** The names of the settings that are not the preset's own. */
export function departures<S extends Settings>(form: Form<S>, { preset, settings }: Choices<S>): string[] {
  return Object.keys(settings).filter((name) => settings[name] !== form.presets[preset][name]);
}

export function writeForm<S extends Settings>(form: Form<S>, choices: Choices<S>): string {
  const spelt = (name: string): string => encodeURIComponent(choices.settings[name]).replaceAll('%2C', ',');
  const rest = departures(form, choices).map((name) => `&${name}=${spelt(name)}`);
  return `?preset=${choices.preset}${rest.join('')}`;
}
