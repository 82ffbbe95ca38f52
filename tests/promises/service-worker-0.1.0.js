// The service worker of release 0.1.0, which browsers still hold. A test puts its lists of files before it.
/* global base, build, files, prerendered, version */
const worker = self;
const FAMILY = `longhand ${base}/ `;
const CURRENT = FAMILY + version;
const RARE_FONT = /-(cyrillic|greek|vietnamese)-.*\.woff2?$/;
const NAMED_BY_CONTENT = new Set(build);
worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener('message', (event) => event.waitUntil(greet(event)));
worker.addEventListener('fetch', (event) => {
  const { method, url } = event.request;
  if (method === 'GET' && url.startsWith(worker.registration.scope)) event.respondWith(answer(event.request));
});
async function install() {
  const cache = await caches.open(CURRENT);
  const paths = [...build.filter((path) => !RARE_FONT.test(path)), ...files, ...prerendered];
  await Promise.all(paths.map(async (path) => cache.put(path, await obtain(path))));
  await worker.skipWaiting();
}
async function obtain(path) {
  const isFixed = NAMED_BY_CONTENT.has(path);
  const kept = isFixed ? await caches.match(path) : undefined;
  const response = kept ?? (await fetch(path, { cache: isFixed ? 'default' : 'no-cache', priority: 'low' }));
  if (!response.ok) throw new Error(`${path} could not be fetched (${response.status}).`);
  return response.redirected ? new Response(response.body, response) : response;
}
async function answer(request) {
  const { pathname, search } = new URL(request.url);
  const path = pathname.replace(/\/index\.html$/, '/');
  const cache = await caches.open(CURRENT);
  const kept = (await cache.match(path, { ignoreVary: true })) ?? (await fromEarlierVersion(path));
  if (kept) return kept;
  if (prerendered.includes(`${path}/`)) return Response.redirect(`${path}/${search}`);
  const response = await fetch(request);
  if (response.ok && NAMED_BY_CONTENT.has(path)) void cache.put(path, response.clone());
  return response;
}
async function fromEarlierVersion(path) {
  return path.includes('/immutable/') ? caches.match(path, { ignoreVary: true }) : undefined;
}
async function greet({ source, data }) {
  source?.postMessage({ version });
  if (data?.version !== version || (await worker.clients.matchAll()).length > 1) return;
  const names = (await caches.keys()).filter((name) => name.startsWith(FAMILY));
  const earlier = names.slice(0, Math.max(names.indexOf(CURRENT), 0));
  await Promise.all(earlier.map((name) => caches.delete(name)));
}
