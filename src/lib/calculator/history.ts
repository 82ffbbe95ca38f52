import { encode, Store, type StoreTrouble } from '../site/store.ts';
import { forStorage, HISTORY_FORMAT, MOST_ENTRIES, type Entry } from './entry.ts';

export const HISTORY_KEY = 'longhand.calculator';

export interface HistoryState {
  entries: Entry[];
  trouble?: StoreTrouble;
}

/** The stored history. Each change starts from what is stored at that moment, so tabs never undo each other. */
export class History {
  private readonly store = new Store(HISTORY_KEY, HISTORY_FORMAT);
  private stored: Entry[] = [];
  /** What the storage would not take. */
  private unsaved: Entry[] = [];
  /** This visit's entries, at their full length. */
  private whole: Entry[] = [];
  private trouble?: StoreTrouble;

  constructor(private readonly onchange: (state: HistoryState) => void) {}

  load(): void {
    this.change(() => true);
  }

  add(entry: Entry): void {
    this.whole.push(entry);
    this.unsaved.unshift(entry);
    this.load();
  }

  remove(id: string): void {
    this.change((entry) => entry.id !== id);
  }

  clear(): void {
    this.change(() => false);
  }

  /** Gives up what is stored, and stores this visit's entries in its place. */
  startAfresh(): void {
    this.store.clear();
    this.load();
  }

  /** What `startAfresh` would lose, exactly as it is stored; failing that, the entries on show. */
  backup(): string {
    const { trouble, text } = this.store.load();
    return trouble && text !== undefined ? text : encode(HISTORY_FORMAT, this.entries);
  }

  private get entries(): Entry[] {
    return [...this.unsaved, ...this.stored]
      .slice(0, MOST_ENTRIES)
      .map((entry) => this.whole.find(({ id }) => id === entry.id) ?? entry);
  }

  private change(keeps: (entry: Entry) => boolean): void {
    const { data = [], trouble } = this.store.load();
    const held = trouble ? this.entries : this.unsaved;
    this.stored = data.filter(keeps);
    this.unsaved = held.filter((entry) => keeps(entry) && !data.some(({ id }) => id === entry.id));
    this.trouble = trouble;
    // A removal is saved by itself, since that works even when the storage is full.
    if (!trouble && this.stored.length < data.length) this.trouble = this.store.save(this.stored);
    if (!trouble && this.unsaved.length > 0) this.saveAll();
    this.whole = this.entries.filter((entry) => this.whole.includes(entry));
    this.onchange({ entries: this.entries, trouble: this.trouble });
  }

  private saveAll(): void {
    const all = this.entries.map(forStorage);
    this.trouble = this.store.save(all);
    if (!this.trouble) [this.stored, this.unsaved] = [all, []];
  }
}
