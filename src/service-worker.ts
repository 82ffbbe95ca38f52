/// <reference lib="webworker" />
import { base, build, files, prerendered, version } from '$service-worker';

/** Keeps the whole site, one cache to a version, and answers from it before the network. */

const worker = self as unknown as ServiceWorkerGlobalScope;

/** Several copies of the site may share an origin, so each names its caches by its path. */
const FAMILY = `longhand ${base}/ `;
const CURRENT = FAMILY + version;
/** Fonts for these scripts are kept only once a page has asked for them. */
const RARE_FONT = /-(cyrillic|greek|vietnamese)-.*\.woff2?$/;
const NAMED_BY_CONTENT = new Set(build);

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener('message', (event) => event.waitUntil(greet(event)));
worker.addEventListener('fetch', (event) => {
  const { method, url } = event.request;
  if (method === 'GET' && url.startsWith(worker.registration.scope)) event.respondWith(answer(event.request));
});

/** If any file fails, so does the install, and the version before stays in charge. */
async function install(): Promise<void> {
  const cache = await caches.open(CURRENT);
  const paths = [...build.filter((path) => !RARE_FONT.test(path)), ...files, ...prerendered];
  await Promise.all(paths.map(async (path) => cache.put(path, await obtain(path))));
  await worker.skipWaiting();
}

async function obtain(path: string): Promise<Response> {
  const isFixed = NAMED_BY_CONTENT.has(path);
  const kept = isFixed ? await caches.match(path) : undefined;
  const response = kept ?? (await fetch(path, { cache: isFixed ? 'default' : 'no-cache', priority: 'low' }));
  if (!response.ok) throw new Error(`${path} could not be fetched (${response.status}).`);
  // Some hosts redirect embed.html to embed, and a browser will not open a page from a redirected response.
  return response.redirected ? new Response(response.body, response) : response;
}

async function answer(request: Request): Promise<Response> {
  const { pathname, search } = new URL(request.url);
  const path = pathname.replace(/\/index\.html$/, '/');
  const cache = await caches.open(CURRENT);
  // A page of an earlier version may still be open, and ask for its own scripts.
  const kept = (await cache.match(path, { ignoreVary: true })) ?? (await fromEarlierVersion(path));
  if (kept) return kept;
  if (prerendered.includes(`${path}/`)) return Response.redirect(`${path}/${search}`);
  const response = await fetch(request);
  if (response.ok && NAMED_BY_CONTENT.has(path)) void cache.put(path, response.clone());
  return response;
}

async function fromEarlierVersion(path: string): Promise<Response | undefined> {
  return path.includes('/immutable/') ? caches.match(path, { ignoreVary: true }) : undefined;
}

/** A page says its version and hears this one. Once the only open page is up to date, earlier versions go. */
async function greet({ source, data }: ExtendableMessageEvent): Promise<void> {
  source?.postMessage({ version });
  if (data?.version !== version || (await worker.clients.matchAll()).length > 1) return;
  // Caches are listed oldest first, and a later one belongs to a version that is being installed.
  const names = (await caches.keys()).filter((name) => name.startsWith(FAMILY));
  const earlier = names.slice(0, Math.max(names.indexOf(CURRENT), 0));
  await Promise.all(earlier.map((name) => caches.delete(name)));
}
