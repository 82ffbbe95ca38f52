import { Store, type StoreTrouble } from '../site/store.ts';
import type { Outline } from './lesson.ts';
import { keysOf, PROGRESS } from './progress-file.ts';

export const progressStore = new Store('longhand.progress', PROGRESS);

/** What the reader has done. Where the browser will not keep it, it still lasts for the visit. */
class Progress {
  done = $state.raw<string[]>([]);
  trouble = $state<StoreTrouble>();
  private unsaved: string[] = [];

  load(): void {
    const { data, trouble } = progressStore.load();
    this.done = union(data?.done ?? [], this.unsaved);
    this.trouble = trouble ?? (this.unsaved.length > 0 ? 'full' : undefined);
  }

  has(key: string): boolean {
    return this.done.includes(key);
  }

  countIn(lesson: Outline): number {
    return keysOf(lesson).filter((key) => this.has(key)).length;
  }

  isFinished(lesson: Outline): boolean {
    return keysOf(lesson).every((key) => this.has(key));
  }

  /** Reads the store again first, since another tab may have added to it. */
  add(keys: string[]): void {
    this.unsaved = union(this.unsaved, keys);
    this.load();
    this.trouble = progressStore.save({ done: this.done });
    if (!this.trouble) this.unsaved = [];
  }

  reset(): void {
    progressStore.clear();
    this.unsaved = [];
    this.load();
  }
}

function union(some: string[], more: string[]): string[] {
  return [...new Set([...some, ...more])];
}

export const progress = new Progress();
