import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readCommand } from '../../src/embed/commands.ts';
import { CATALOGUES } from '../../src/lib/language/catalogues.ts';
import { readLink } from '../../src/lib/player/link.ts';
import { withSavedLink } from '../../src/lib/sharing/saved-link.ts';
import { fileName, isLoopback } from '../../src/lib/sharing/share/addresses.ts';
import { snippetFor } from '../../src/lib/sharing/share/snippet.ts';
import { packCatalogues } from '../../src/tooling/widget/catalogues.ts';

const AWKWARD = `</script><b a="1" b='2'>&amp; $& $' %41 <!--`;

describe('typed text stays text', () => {
  test('in the downloaded copy', () => {
    const page = readFileSync('src/embed/index.html', 'utf8');
    const copy = withSavedLink(page, { q: AWKWARD, options: { precision: 3 }, display: {}, step: 2 });
    const [, content] = /longhand-link" content="([^"<>]*)" \/>/.exec(copy);
    expect(copy.replace(content, '')).toBe(page);
    const { link } = readLink(content.replaceAll('&amp;', '&'));
    expect(link).toMatchObject({ q: AWKWARD, options: { precision: 3 }, step: 2 });
  });

  test('in the snippet and the name of a file', () => {
    const marks = (text) => text.replace(/[^<>"']/g, '');
    expect(marks(snippetFor(AWKWARD, AWKWARD, 1))).toBe(marks(snippetFor('a', 'b', 1)));
    expect(fileName('../1/3 + "2"', 'svg')).toBe('longhand-1-3-2.svg');
  });
});

test('an error page is not saved as the widget', () => {
  expect(() => withSavedLink('Not found', { options: {}, display: {} })).toThrow('not the widget');
});

test('loopback is told from an address that others can open', () => {
  const own = ['localhost:4173', 'a.localhost', '127.0.0.1', '127.8.0.1', '[::1]', '0.0.0.0'];
  const hosts = [...own, '192.168.1.5', 'localhost.example', '127.example'];
  expect(hosts.filter((host) => isLoopback(`http://${host}/`))).toEqual(own);
});

describe('commands', () => {
  test('take the parameters of a link, as values or as text', () => {
    const fields = { mode: 'fixed', precision: '2', views: ['paper', 'list'], loop: true, step: 'end' };
    expect(readCommand({ type: 'longhand:load', q: AWKWARD, ...fields })).toEqual({
      name: 'load',
      link: {
        q: AWKWARD,
        options: { mode: 'fixed', precision: 2 },
        display: { views: ['paper', 'list'], loop: true },
        step: 'end',
      },
    });
  });

  test.each([[null], ['longhand:next'], [[1]], [{ type: 3 }], [{ type: 'next' }]])('ignore %j', (data) => {
    expect(readCommand(data)).toBeUndefined();
  });

  test.each([
    ['jump', {}, 'unknown-command'],
    ['load', {}, 'needs'],
    ['go', {}, 'needs'],
    ['load', { q: 12 }, 'bad-value'],
    ['load', { q: '1', mode: 'fixed&step=2' }, 'bad-value'],
    ['load', { q: '1', views: ['abacus'] }, 'bad-value'],
    ['load', { q: '1', precision: { toString: 1 } }, 'bad-value'],
    ['load', { q: '1', places: 2 }, 'unknown-name'],
    ...[-1, 1.5, NaN, null, 'last'].map((step) => ['go', { step }, 'bad-value']),
  ])('refuse %s with %j', (name, fields, reason) => {
    expect(readCommand({ type: `longhand:${name}`, ...fields }).key).toBe(`embed.${reason}`);
  });
});

test('the widget keeps every language’s words, except those of other pages', () => {
  const packed = new Function(packCatalogues(CATALOGUES).replace('export const AT_HAND =', 'return'))();
  expect(Object.keys(packed)).toEqual(Object.keys(CATALOGUES));
  for (const [lang, words] of Object.entries(packed)) {
    expect(CATALOGUES[lang]).toMatchObject(words);
    expect(words).toHaveProperty(['transport.next']);
    expect(words).not.toHaveProperty(['share.title']);
  }
});
