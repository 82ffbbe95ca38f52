import { describe, expect, test } from 'vitest';
import { CHOICES } from '../../src/lib/common/options.ts';
import { evaluate, steps } from '../../src/lib/index.ts';
import { CATALOGUES } from '../../src/lib/language/catalogues.ts';
import { speakerOf } from '../../src/lib/language/speakers.ts';
import { readLink } from '../../src/lib/player/link.ts';
import { NOTATIONS } from '../../src/lib/views/marks.ts';
import { EVERY_ROUTINE } from '../gallery.ts';
import { keepingIn } from './support/keeping.ts';
import { statedSums } from './support/stated-sums.ts';

/** Any narration may use these, so a translation can take them or leave them. */
const OPTIONAL = ['times', 'over', 'base'];
const placeholders = (template) =>
  [...template.matchAll(/\{(\w+)((?:\|[^{}]*)?)\}/g)].map(([, name, forms]) => ({ name, forms }));
const namesIn = (template) =>
  new Set(
    placeholders(template)
      .map(({ name }) => name)
      .filter((name) => !OPTIONAL.includes(name)),
  );

describe.each(CHOICES.lang)('%s', (lang) => {
  const entries = Object.entries(CATALOGUES[lang]);

  test('each entry uses the values that the English one does', () => {
    const differing = entries.filter(([key, template]) => {
      const [own, english] = [namesIn(template), namesIn(CATALOGUES.en[key])];
      // A value that only picks a plural form in English need not appear at all.
      const shown = placeholders(CATALOGUES.en[key]).filter(
        ({ name, forms }) => english.has(name) && (!forms || forms.includes('#')),
      );
      return [...own].some((name) => !english.has(name)) || shown.some(({ name }) => !own.has(name));
    });
    expect(differing).toEqual([]);
  });

  test('each plural has a form for every whole number', () => {
    const rules = new Intl.PluralRules(lang);
    const needed = new Set(['other', ...Array.from({ length: 120 }, (_, count) => rules.select(count))]);
    // A choice among exact numbers, such as “square” for 2, counts no noun.
    const isPlural = (forms) => /# \p{L}|\|(one|few|many)=/u.test(forms);
    const isWhole = ({ forms }) =>
      !isPlural(forms) ||
      [...needed].every((form) => forms.includes(`|${form}=`) || (form === 'one' && forms.includes('|1=')));
    expect(entries.filter(([, template]) => !placeholders(template).every(isWhole))).toEqual([]);
  });

  test('it has a label for every option’s value, and a notation', () => {
    const keys = Object.entries(CHOICES).flatMap(([name, words]) =>
      name === 'lang' ? [] : words.map((word) => `option.${name}.${word}`),
    );
    expect(keys.filter((key) => !speakerOf(lang).has(key))).toEqual([]);
    expect(NOTATIONS).toContain(CATALOGUES[lang]['mark.long-division']);
  });

  test('every routine is narrated whole, and its sums are true', () => {
    let sums = 0;
    for (const query of EVERY_ROUTINE) {
      const { q, options } = readLink(query).link;
      for (const { text, routine } of steps(q, { ...options, lang })) {
        expect(text, query).not.toMatch(/[{}]|undefined|NaN/);
        const stated = statedSums(text, lang, keepingIn(routine, options));
        expect(
          stated.filter(({ holds }) => !holds),
          text,
        ).toEqual([]);
        sums += stated.length;
      }
    }
    expect(sums).toBeGreaterThan(500);
  });
});

test.each([
  ['ro', /transport/, /[ÎîÂâ]mprumut/, '1,5 · 2', 'gallows'],
  ['pl', /[Pp]rzenie/, /[Pp]ożycz/, '1,5 · 2', 'overline'],
  ['zh', /进/, /借/, '1.5 × 2', 'bracket'],
])('%s uses its schools’ terms, marks and signs', (lang, carry, borrow, product, notation) => {
  const told = (q) => [...steps(q, { lang })].map(({ text }) => text).join(' ');
  expect(told('99 + 1')).toMatch(carry);
  expect(told('43 - 28')).toMatch(borrow);
  expect(told('1.5 * 2')).toContain(product);
  expect(CATALOGUES[lang]['mark.long-division']).toBe(notation);
  expect(() => evaluate('1/0', { lang })).toThrow(CATALOGUES[lang]['error.division-by-zero']);
});
