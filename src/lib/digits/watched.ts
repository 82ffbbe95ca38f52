import { Digits, type Cursor, type Upkeep } from './digits.ts';

/** The ways a number can change, in terms that fit any layout. */
export const CHANGE = { write: 0, growHigh: 1, growLow: 2, dropHigh: 3, dropLow: 4 } as const;
export type Change = (typeof CHANGE)[keyof typeof CHANGE];

/** Counts the work done on watched numbers, and logs their changes so that they can be replayed and undone. */
export class Watcher implements Upkeep {
  reads = 0;
  writes = 0;
  allocations = 0;
  shifts = 0;
  /** Four entries to a change: `id * 8 + change`, place, before, after. */
  log: number[] = [];
  /** The numbers with an id that were read or written since the last step. */
  touched: WatchedDigits[] = [];
  /** The last digit that a number had no room for. */
  refused?: { full: WatchedDigits; digit: number };
}

/** Any layout, with its reads and writes reported. This is why no routine needs undo code. */
export class WatchedDigits extends Digits {
  /** Given when a step first shows this number. Scratch numbers never get one, and are never logged. */
  id = -1;
  /** The range of places touched since the last step; empty while `to < from`. */
  from = Infinity;
  to = -1;
  written = false;

  constructor(
    readonly inner: Digits,
    readonly watcher: Watcher,
  ) {
    super();
  }

  get length(): number {
    return this.inner.length;
  }

  at(place: number): Cursor {
    return new WatchedCursor(this, this.inner.at(place));
  }

  /** Looking is free: only cursors count as work. */
  override digitAt(place: number): number {
    return this.inner.digitAt(place);
  }

  growHigh(digit: number): void {
    this.grow(digit, () => this.inner.growHigh(digit));
    this.wrote(CHANGE.growHigh, this.length - 1, 0, digit);
  }

  growLow(digit: number, count = 1): void {
    this.grow(digit, () => this.inner.growLow(digit, count));
    for (let place = 0; place < count; place++) this.wrote(CHANGE.growLow, place, 0, digit);
  }

  dropHigh(): void {
    this.log(CHANGE.dropHigh, 0, this.inner.high().read(), 0);
    this.inner.dropHigh();
  }

  dropLow(count: number): void {
    for (const p = this.inner.low(); p.place < count; p.up()) this.log(CHANGE.dropLow, 0, p.read(), 0);
    this.inner.dropLow(count);
  }

  cells(): number[] {
    return this.inner.cells();
  }

  touch(place: number): void {
    if (this.id < 0) return;
    if (this.to < 0) this.watcher.touched.push(this);
    this.from = Math.min(this.from, place);
    this.to = Math.max(this.to, place);
  }

  forgetTouches(): void {
    this.from = Infinity;
    this.to = -1;
    this.written = false;
  }

  wrote(change: Change, place: number, before: number, after: number): void {
    this.watcher.writes++;
    this.written = this.id >= 0;
    this.touch(place);
    this.log(change, place, before, after);
  }

  private log(change: Change, place: number, before: number, after: number): void {
    if (this.id >= 0) this.watcher.log.push(this.id * 8 + change, place, before, after);
  }

  private grow(digit: number, attempt: () => void): void {
    try {
      attempt();
    } catch (error) {
      this.watcher.refused = { full: this, digit };
      throw error;
    }
  }
}

class WatchedCursor implements Cursor {
  constructor(
    private readonly digits: WatchedDigits,
    private readonly inner: Cursor,
  ) {}

  get place(): number {
    return this.inner.place;
  }

  get onDigit(): boolean {
    return this.inner.onDigit;
  }

  read(): number {
    if (!this.onDigit) return 0;
    this.digits.watcher.reads++;
    this.digits.touch(this.place);
    return this.inner.read();
  }

  write(digit: number): void {
    this.digits.wrote(CHANGE.write, this.place, this.inner.read(), digit);
    this.inner.write(digit);
  }

  up(): void {
    this.inner.up();
  }

  down(): void {
    this.inner.down();
  }
}
