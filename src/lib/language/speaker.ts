import type { MessageKey } from '../common/message.ts';
import type { Choice } from '../common/options.ts';

export type Catalogue = Record<MessageKey, string>;

/** What a number is doing in a step. Each role has one colour, in the sentence and in every view. */
export type Role = 'first' | 'second' | 'carry' | 'result';

export interface Part {
  text: string;
  role?: Role;
}

export type Sentence = Part[];
export type Value = string | number | Part | Sentence;
export type Values = Record<string, Value>;

/** `{name}`, or `{name|one=a zero|other=# zeros}`, whose form is picked by the language's plural rules. */
const PLACEHOLDER = /\{(\w+)((?:\|\w+=[^|{}]*)*)\}/g;

/** Puts messages into one language's words. */
export class Speaker<Key extends string = MessageKey> {
  private plurals?: Intl.PluralRules;

  constructor(
    readonly lang: Choice<'lang'>,
    private readonly catalogue: Catalogue & Record<Key, string>,
  ) {}

  /** The same language, with the words of a part of the site that other pages do not load. */
  with<More extends string>(words: Record<More, string>): Speaker<Key | More> {
    return new Speaker<Key | More>(this.lang, { ...this.catalogue, ...words } as Catalogue &
      Record<Key | More, string>);
  }

  say(key: Key, values: Values = {}): Sentence {
    const template = this.catalogue[key];
    const parts: Sentence = [];
    let done = 0;
    for (const { 0: whole, 1: name, 2: forms, index } of template.matchAll(PLACEHOLDER)) {
      const value = values[name];
      if (value === undefined) throw new Error(`“${key}” needs a value for {${name}}`);
      parts.push(
        { text: template.slice(done, index) },
        ...this.partsOf(forms ? this.plural(Number(value), forms) : value),
      );
      done = index + whole.length;
    }
    return [...parts, { text: template.slice(done) }].filter((part) => part.text !== '');
  }

  text(key: Key, values?: Values): string {
    return textOf(this.say(key, values));
  }

  /** An entry that is a list, parted by `|`. */
  list(key: Key): string[] {
    return this.catalogue[key].split('|');
  }

  /** For keys that are put together at run time. */
  has(key: string): key is Key {
    return Object.hasOwn(this.catalogue, key);
  }

  /** A count of things, as opposed to a number being worked on: long ones get their digits grouped. */
  count(value: number): string {
    const digits = String(Math.abs(value));
    const grouped =
      digits.length > 4 ? digits.replace(/\B(?=(\d{3})+$)/g, this.catalogue['mark.group']) : digits;
    return value < 0 ? `−${grouped}` : grouped;
  }

  /** A number as programs write it, such as `-0.5`, as this language's readers do. */
  numeral(plain: string): string {
    const { 'mark.point': point, 'sign.multiply': times } = this.catalogue;
    return plain.replaceAll('-', '−').replaceAll('.', point).replaceAll('×', times);
  }

  private plural(count: number, forms: string): string {
    const choices = new Map(
      forms
        .slice(1)
        .split('|')
        .map((form) => [form.slice(0, form.indexOf('=')), form.slice(form.indexOf('=') + 1)]),
    );
    this.plurals ??= new Intl.PluralRules(this.lang);
    const form =
      choices.get(String(count)) ?? choices.get(this.plurals.select(count)) ?? choices.get('other')!;
    return form.replaceAll('#', this.count(count));
  }

  private partsOf(value: Value): Sentence {
    if (typeof value === 'number') return [{ text: this.count(value) }];
    if (typeof value === 'string') return [{ text: value }];
    return Array.isArray(value) ? value : [value];
  }
}

export function textOf(sentence: Sentence): string {
  return sentence.map((part) => part.text).join('');
}
