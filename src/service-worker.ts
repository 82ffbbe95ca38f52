import { base, build, files, prerendered, version } from '$service-worker';
import { toolCachesOf } from './lib/workshop/tools/manifest.ts';

/**
 * Keeps the whole site, one cache to a version. Scripts, styles and fonts are named by their content, so they
 * come from the cache. Pages come from the server, and from the cache when it is slow or out of reach.
 * The workshop is fetched ahead only once a compiler has been loaded. The page keeps the compilers itself.
 */

declare const self: ServiceWorkerGlobalScope;
/** The scripts and styles that only the workshop uses. The build puts this at the top of the script. */
declare const WORKSHOP_FILES: string[] | undefined;

/** Several copies of the site may share an origin, so each names its caches by its path. */
const FAMILY = `longhand ${base}/ `;
const CURRENT = FAMILY + version;
const PATIENCE_MS = 1500;
/** Fonts for these scripts are kept only once a page has asked for them. */
const RARE_FONT = /-(cyrillic|greek|vietnamese)-.*\.woff2?$/;
const TOOL_CACHES = toolCachesOf(`${base}/`);
const WORKSHOP_BUILD =
  typeof WORKSHOP_FILES === 'undefined' ? [] : WORKSHOP_FILES.map((file) => `${base}/${file}`);
const WORKSHOP = new Set([
  ...WORKSHOP_BUILD,
  ...prerendered.filter((path) => path.startsWith(`${base}/workshop/`)),
]);
const NAMED_BY_CONTENT = new Set([...build, ...WORKSHOP_BUILD]);
/** With the icon and the manifest, which can also change under the same name. */
const PAGES = new Set([...files, ...prerendered]);
const WIDGET = `${base}/embed.html`;
/** Some hosts redirect to a name without its ending. */
const WIDGET_NAMES = ['embed', 'embed-plain', 'embed-plain.html'].map((name) => `${base}/${name}`);

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', (event) =>
  event.waitUntil(event.data?.keep === 'workshop' ? keepWorkshop() : greet(event)),
);
self.addEventListener('fetch', (event) => {
  const { method, mode, url } = event.request;
  if (method !== 'GET' || !url.startsWith(self.registration.scope)) return;
  const path = new URL(url).pathname.replace(/\/index\.html$/, '/');
  if (path.includes('/immutable/')) event.respondWith(answerFromCache(event, path));
  else if (PAGES.has(path) || PAGES.has(`${path}/`) || WIDGET_NAMES.includes(path))
    event.respondWith(answerFromServer(event, path));
  if (mode === 'navigate') event.waitUntil(leaveIfSiteIsGone());
});

/** If any file fails, so does the install, and the version before stays in charge. A host may leave out pages. */
async function install(): Promise<void> {
  const cache = await caches.open(CURRENT);
  const usesWorkshop = (await cacheNames(TOOL_CACHES)).length > 0;
  const paths = [...NAMED_BY_CONTENT, ...PAGES].filter(
    (path) => !RARE_FONT.test(path) && (usesWorkshop || !WORKSHOP.has(path)),
  );
  await Promise.all(
    paths.map(async (path) => {
      const response = await fetchAhead(path);
      if (response) await cache.put(path, withoutRedirect(response));
    }),
  );
  await self.skipWaiting();
}

/** What fails now is tried again when a compiler is next loaded. */
async function keepWorkshop(): Promise<void> {
  await Promise.allSettled(
    [...WORKSHOP].map(async (path) => {
      if (await caches.match(path, { cacheName: CURRENT, ignoreVary: true })) return;
      const response = await fetchAhead(path);
      if (response) await (PAGES.has(path) ? updateCopy : keep)(path, response);
    }),
  );
}

async function fetchAhead(path: string): Promise<Response | undefined> {
  const isPage = PAGES.has(path);
  const kept = isPage ? undefined : await caches.match(path);
  const response = kept ?? (await fetch(path, { cache: isPage ? 'no-cache' : 'default', priority: 'low' }));
  if (isPage && isRemoved(response)) return undefined;
  if (!response.ok) throw new Error(`${path} could not be fetched (${response.status}).`);
  return response;
}

async function answerFromCache(event: FetchEvent, path: string): Promise<Response> {
  // Any cache will do: a page of an earlier version may still be open, and ask for its own scripts.
  const kept = await caches.match(path, { ignoreVary: true });
  if (kept) return kept;
  const response = await fetch(event.request);
  if (response.status === 200 && NAMED_BY_CONTENT.has(path)) event.waitUntil(keep(path, response.clone()));
  return response;
}

async function answerFromServer(event: FetchEvent, path: string): Promise<Response> {
  const arriving = fetchWhole(event.request);
  // Even an answer that comes too late for this visit corrects the copy for the next.
  event.waitUntil(arriving.then((response) => response && updateCopy(path, response.clone())));
  const tooLate = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const prompt = await Promise.race([arriving, tooLate]);
  if (prompt && !isServerTrouble(prompt)) return prompt;
  return (await copyOf(path, event.request)) ?? (await arriving) ?? Response.error();
}

/** Waits for the body too, since a connection may stall or break halfway. */
async function fetchWhole(request: Request): Promise<Response | undefined> {
  try {
    const response = await fetch(request, { cache: 'no-cache' });
    await response.clone().arrayBuffer();
    return response;
  } catch {
    return undefined;
  }
}

async function copyOf(path: string, request: Request): Promise<Response | undefined> {
  if (PAGES.has(`${path}/`)) return Response.redirect(`${path}/${new URL(request.url).search}`);
  return caches.match(WIDGET_NAMES.includes(path) ? WIDGET : path, { cacheName: CURRENT, ignoreVary: true });
}

async function updateCopy(path: string, response: Response): Promise<void> {
  if (!PAGES.has(path)) return;
  if (isRemoved(response)) await (await currentCache())?.delete(path, { ignoreVary: true });
  else if (response.status === 200 && runsOnThisVersion(await response.clone().text()))
    await keep(path, response);
}

/** A page of another version would be dead offline, without its scripts. Its own worker will keep it. */
function runsOnThisVersion(page: string): boolean {
  const needed = page.match(/\/_app\/immutable\/[\w./-]+/g) ?? [];
  return needed.every((path) => NAMED_BY_CONTENT.has(base + path));
}

async function keep(path: string, response: Response): Promise<void> {
  await (await currentCache())?.put(path, withoutRedirect(response));
}

/** A worker that has left still serves its open pages, and must not make its cache again. */
async function currentCache(): Promise<Cache | undefined> {
  return (await caches.has(CURRENT)) ? caches.open(CURRENT) : undefined;
}

/** A browser keeps a worker whose script has gone. Some hosts answer for a missing file with a page or a redirect. */
async function leaveIfSiteIsGone(): Promise<void> {
  const script = await fetchWhole(new Request(self.location.href, { redirect: 'manual' }));
  if (!script || isServerTrouble(script)) return;
  if (script.ok && /(java|ecma)script/i.test(script.headers.get('Content-Type') ?? '')) return;
  await self.registration.unregister();
  const names = [...(await cacheNames(FAMILY)), ...(await cacheNames(TOOL_CACHES))];
  await Promise.all(names.map((name) => caches.delete(name)));
}

/** A page says its version and hears this one. Once the only open page is up to date, earlier versions go. */
async function greet({ source, data }: ExtendableMessageEvent): Promise<void> {
  source?.postMessage({ version });
  if (data?.version !== version || (await self.clients.matchAll()).length > 1) return;
  // Caches are listed oldest first, and a later one belongs to a version that is being installed.
  const names = await cacheNames(FAMILY);
  const earlier = names.slice(0, Math.max(names.indexOf(CURRENT), 0));
  await Promise.all(earlier.map((name) => caches.delete(name)));
}

async function cacheNames(family: string): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(family));
}

/** A browser will not open a page from a redirected response. */
function withoutRedirect(response: Response): Response {
  return response.redirected ? new Response(response.body, response) : response;
}

function isRemoved({ status }: Response): boolean {
  return status === 404 || status === 410;
}

/** Such an answer says nothing about the file. */
function isServerTrouble({ status }: Response): boolean {
  return status >= 500 || status === 408 || status === 429;
}
