import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { MANIFEST, pathOf } from '../../../src/lib/workshop/tools/manifest.ts';
import { Supply } from '../../../src/lib/workshop/tools/supply.ts';
import { pack } from '../../../src/tooling/compilers/pack.ts';

const folder = mkdtempSync(join(tmpdir(), 'longhand-tools-'));
afterAll(() => rmSync(folder, { recursive: true }));

const countTo = (last) => Array.from({ length: last }, (_, number) => number).join();
const FILES = { 'tool.wasm': countTo(5000), 'tool.js': 'export default 1;', 'next.js': 'export default 2;' };
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
const listing = await pack(folder, ['tool.wasm', 'tool.js'], folder, 4096);
const nextListing = await pack(folder, ['tool.wasm', 'next.js'], folder, 4096);
const parts = Object.values(listing).flat();
const total = parts.reduce((sum, part) => sum + part.packed, 0);
const third = pathOf(parts[2]);

/** Cache Storage, with room for so many files. */
function cacheStorage(room = Infinity) {
  const files = new Map();
  const names = new Set();
  const cache = {
    keys: async () => [...files.keys()].map((url) => ({ url })),
    match: async (url) => files.get(url) && new Response(files.get(url)),
    delete: async (url) => files.delete(url),
    async put(url, response) {
      const blob = await response.blob();
      if (files.size >= room) throw new DOMException('Full', 'QuotaExceededError');
      files.set(url, blob);
    },
  };
  return {
    files,
    names,
    has: async (name) => names.has(name),
    open: async (name) => (names.add(name), cache),
  };
}

let site;
let sites = 0;
beforeEach(async () => {
  vi.stubGlobal('caches', cacheStorage());
  const prefix = `/site-${++sites}/`;
  site = { asked: [], answers: {}, listing };
  const server = createServer((request, response) => {
    const path = request.url.slice(prefix.length);
    site.asked.push(path);
    const body =
      path === MANIFEST ? JSON.stringify({ clang: site.listing }) : readFileSync(join(folder, path));
    (site.answers[path] ?? site.answers['*'] ?? send)(response, body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  site.root = new URL(`http://127.0.0.1:${server.address().port}${prefix}`);
  site.stop = () => server.close().closeAllConnections();
  onTestFinished(site.stop);
});
afterEach(() => vi.unstubAllGlobals());

const send = (response, body) => response.end(body);
const status = (code) => (response) => response.writeHead(code).end();
const page = (response) => response.end('<!DOCTYPE html><title>Our school</title>');
const stall = (response, body, then) =>
  response.writeHead(200, { 'Content-Length': body.length }).write(body.slice(0, 100), then);
const cut = (response, body) => stall(response, body, () => response.destroy());
const flipped = (response, body) => response.end(body.map((byte, at) => (at === 200 ? ~byte : byte)));
const another = (response) => response.end(gzipSync(Buffer.alloc(parts[2].size)));
const twice =
  (trouble, left = 2) =>
  (response, body) =>
    (left-- > 0 ? trouble : send)(response, body);

const supply = (of = listing, stallMs = 20_000) =>
  new Supply('clang', of, site.root, { stallMs, pausesMs: [1, 1, 1] });
const load = (from = supply(), onProgress = () => {}, signal = new AbortController().signal) =>
  from.load(onProgress, signal);
const failure = (loading) =>
  loading.then(
    () => 'none',
    (error) => error.remark.key,
  );
const timesAsked = (path) => site.asked.filter((asked) => asked === path).length;

async function expectWhole(loading) {
  const files = await loading;
  expect(Object.keys(files)).toEqual(['tool.wasm', 'tool.js']);
  for (const [name, file] of Object.entries(files)) expect(await file.text()).toBe(FILES[name]);
}

test('a tool is fetched once, and then loads with the server gone', async () => {
  expect(await supply().status()).toEqual({ state: 'wanted', bytes: total });
  expect(caches.names.size).toBe(0);
  await expectWhole(load());
  expect(parts.map((part) => timesAsked(pathOf(part)))).toEqual([1, 1, 1, 1, 1, 1, 1]);
  site.stop();
  expect(await supply().status()).toEqual({ state: 'kept', bytes: total });
  await expectWhole(load());
});

test.each([
  ['is cut', cut],
  ['meets a busy server', status(503)],
  ['has a wrong byte', flipped],
  ['is another file', another],
])('a part that %s is fetched again, and progress only goes forward', async (_, trouble) => {
  site.answers[third] = twice(trouble);
  const heard = [];
  await expectWhole(load(supply(), (done, of) => heard.push(done / of)));
  expect([timesAsked(third), timesAsked(pathOf(parts[0]))]).toEqual([3, 1]);
  expect(heard).toEqual(heard.toSorted((a, b) => a - b));
  expect([heard[0], heard.at(-1)]).toEqual([0, 1]);
});

test.each([
  ['before its first byte', () => {}],
  ['halfway', stall],
])('a connection that stalls %s counts as broken', async (_, trouble) => {
  site.answers[third] = twice(trouble, 1);
  await expectWhole(load(supply(listing, 500)));
  expect(timesAsked(third)).toBeGreaterThan(1);
});

test.each([
  ['tools.connection', cut, 4],
  ['tools.damaged', flipped, 4],
  ['tools.missing', status(404), 2],
  ['tools.missing', page, 2],
])('trouble that lasts ends in %s', async (key, trouble, tries) => {
  site.answers[third] = trouble;
  expect(await failure(load())).toBe(key);
  expect(timesAsked(third)).toBe(tries);
});

test.each([
  ['Cache Storage', () => cacheStorage()],
  ['no Cache Storage', () => undefined],
  ['Cache Storage that fills up', () => cacheStorage(1)],
])('with %s, another try goes on from where the last stopped', async (_, storage) => {
  vi.stubGlobal('caches', storage());
  const last = parts.at(-1);
  // It breaks only once all the others have come.
  site.answers[pathOf(last)] = async (response) => {
    await expect.poll(async () => (await supply().status()).bytes, { timeout: 10_000 }).toBe(last.packed);
    response.destroy();
  };
  expect(await failure(load())).toBe('tools.connection');
  Object.assign(site, { asked: [], answers: {} });
  await expectWhole(load());
  expect(site.asked).toEqual([MANIFEST, pathOf(last)]);
});

test('a host may send the parts with Content-Encoding, and a page may have no SHA-256', async () => {
  site.answers['*'] = (response, body) => response.writeHead(200, { 'Content-Encoding': 'gzip' }).end(body);
  site.answers[MANIFEST] = send;
  await expectWhole(load());
  site.stop();
  vi.stubGlobal('crypto', {});
  await expectWhole(load());
});

test('a kept part that has been damaged is fetched again', async () => {
  await load();
  caches.files.set(site.root + third, new Blob(['rubbish']));
  site.asked = [];
  await expectWhole(load());
  expect(site.asked).toEqual([third]);
});

test('a new version fetches what differs and drops the rest, and a page of the old one drops nothing', async () => {
  const urlsOf = (of) =>
    Object.values(of).flatMap((slices) => slices.map((part) => site.root + pathOf(part)));
  await load();
  Object.assign(site, { asked: [], listing: nextListing });
  await load(supply(nextListing));
  expect(site.asked).toEqual([MANIFEST, pathOf(nextListing['next.js'][0])]);
  expect(new Set(caches.files.keys())).toEqual(new Set(urlsOf(nextListing)));
  await load();
  expect(await supply(nextListing).status()).toMatchObject({ state: 'kept' });
});

test.each([
  ['404', status(404)],
  ['403', status(403)],
  ['a page', page],
  ['a few words', (response) => response.end('No such file')],
])('a site without compilers is known when its host answers with %s', async (_, answer) => {
  site.answers['*'] = answer;
  expect(await supply().status()).toMatchObject({ state: 'left-out' });
  expect(await failure(load())).toBe('tools.left-out');
});

test('a site that is out of reach is not taken for one without compilers', async () => {
  site.stop();
  expect(await supply().status()).toEqual({ state: 'wanted', bytes: total });
  expect(await failure(load())).toBe('tools.connection');
});

test('Stop ends a download that is under way', async () => {
  const stop = new AbortController();
  site.answers[third] = (response, body) => stall(response, body, () => stop.abort());
  await expect(load(supply(), undefined, stop.signal)).rejects.toMatchObject({ name: 'AbortError' });
  expect(timesAsked(third)).toBe(1);
});

test('a browser that cannot unpack is told so before anything is fetched', async () => {
  vi.stubGlobal('DecompressionStream', undefined);
  expect(await failure(load())).toBe('tools.old-browser');
  expect(site.asked).toEqual([]);
});
