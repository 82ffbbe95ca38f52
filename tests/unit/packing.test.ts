import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { afterEach, expect, test, vi } from 'vitest';
import { piecesOf } from '../../src/embed/packed/manifest.ts';
import { unpack } from '../../src/embed/packed/unpack.ts';
import { zh } from '../../src/lib/language/zh/index.ts';
import { deal } from '../../src/tooling/widget/deal.ts';
import { pack } from '../../src/tooling/widget/pack.ts';
import { forAll } from './support/inputs.ts';

const PROSE = readFileSync(new URL('../../docs/embedding.md', import.meta.url), 'utf8');

function roundTrip(text) {
  const { stream, base64 } = pack(text);
  return unpack(JSON.parse(JSON.stringify(stream)), base64);
}

afterEach(() => vi.restoreAllMocks());

test.each([
  ['nothing', ''],
  ['one letter', 'e'],
  ['a byte-order mark, controls and an emoji', '\ufeff\0\r\n😀'],
  ['a run that is all but certain, and then a surprise', `${'a'.repeat(20_000)}b`],
  ['brackets that do not match', ')]}'.repeat(50) + '({['.repeat(50)],
  ['words that name what every object has', 'constructor toString '.repeat(40)],
  ['English', PROSE],
  ['Chinese', Object.values(zh).join('\n')],
])('%s unpacks as it was packed', (_, text) => {
  expect(roundTrip(text)).toBe(text);
});

test('so does any text', () => {
  const part = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('carry ', 'let Ab=', '(e,t)', '进位'));
  forAll(fc.array(fc.tuple(part, fc.nat(40))), 60, (parts) => {
    const text = parts.map(([each, times]) => each.repeat(times)).join('');
    expect(roundTrip(text)).toBe(text);
  });
});

test('packs smaller than gzip', () => {
  expect(Buffer.from(pack(PROSE).base64, 'base64').length).toBeLessThan(gzipSync(PROSE).length);
});

test('a changed or shortened code is refused', () => {
  const { stream, base64 } = pack(PROSE);
  const changed = base64.slice(0, 400) + (base64[400] === 'A' ? 'B' : 'A') + base64.slice(401);
  for (const code of [changed, base64.slice(0, 400), ''])
    expect(() => unpack(stream, code)).toThrow('damaged');
});

test('unpacking calls nothing that browsers may round differently', async () => {
  const { stream, base64 } = pack(PROSE.slice(0, 500));
  const exact = ['abs', 'floor', 'imul', 'max', 'min'];
  const others = Object.getOwnPropertyNames(Math).filter(
    (name) => typeof Math[name] === 'function' && !exact.includes(name) && name !== 'random',
  );
  vi.resetModules();
  const spies = others.map((name) => vi.spyOn(Math, name));
  const fresh = await import('../../src/embed/packed/unpack.ts');
  expect(fresh.unpack(stream, base64)).toBe(PROSE.slice(0, 500));
  expect(others.filter((_, at) => spies[at].mock.calls.length)).toEqual([]);
});

test('long literals are dealt into streams of their own, and the pieces join up again', () => {
  const [long, longer] = [`"${'进😀'.repeat(4000)}"`, `{a:["${'b'.repeat(20_000)}"]}`];
  const script = `let é=${long},short=[1,2];f(${longer})`;
  const { pieces, texts } = deal('p{}', script);
  expect(texts).toEqual(['p{}let é=,short=[1,2];f()', longer, long]);
  const [styles, ...rest] = piecesOf({ pieces, streams: [] }, texts);
  expect([styles, rest.join('')]).toEqual(['p{}', script]);
});
