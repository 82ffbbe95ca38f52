import { pathOf, toolCachesOf, type Part, type Tool } from './manifest.ts';

/** Parts that the browser would not keep, by address. They wait here, so that another try need not fetch them. */
const held = new Map<string, Blob>();

/** The parts of one tool that have come. Cache Storage may be missing, forbidden or full, and none of that is an error. */
export class Shelf {
  private readonly cacheName: string;

  constructor(
    tool: Tool,
    private readonly root: URL,
  ) {
    this.cacheName = toolCachesOf(root.pathname) + tool;
  }

  urlOf(part: Part): string {
    return new URL(pathOf(part), this.root).href;
  }

  async lacking(parts: Part[]): Promise<Part[]> {
    const kept = new Set(await this.keptUrls());
    return parts.filter((part) => !kept.has(this.urlOf(part)) && !held.has(this.urlOf(part)));
  }

  async get(part: Part): Promise<Blob | undefined> {
    const url = this.urlOf(part);
    return held.get(url) ?? this.ifKept(async (cache) => (await cache.match(url))?.blob());
  }

  async put(part: Part, packed: Blob): Promise<void> {
    try {
      await (await caches.open(this.cacheName)).put(this.urlOf(part), new Response(packed));
    } catch {
      held.set(this.urlOf(part), packed);
    }
  }

  async dropAllBut(parts: Part[]): Promise<void> {
    const wanted = new Set(parts.map((part) => this.urlOf(part)));
    const others = (await this.keptUrls()).filter((url) => !wanted.has(url));
    await this.ifKept((cache) => Promise.all(others.map((url) => cache.delete(url))));
  }

  /** Frees the memory of parts that were only held. */
  release(parts: Part[]): void {
    for (const part of parts) held.delete(this.urlOf(part));
  }

  private async keptUrls(): Promise<string[]> {
    return ((await this.ifKept((cache) => cache.keys())) ?? []).map(({ url }) => url);
  }

  /** Looking must not make the cache, since it tells the service worker that the workshop is in use. */
  private async ifKept<T>(use: (cache: Cache) => Promise<T>): Promise<T | undefined> {
    try {
      return (await caches.has(this.cacheName)) ? await use(await caches.open(this.cacheName)) : undefined;
    } catch {
      return undefined;
    }
  }
}
