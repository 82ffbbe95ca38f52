import { Fault, type Place } from '../common/fault.ts';
import type { Message } from '../common/message.ts';
import { choiceOf, DEFAULT_BASE, type Options } from '../common/options.ts';
import type { Digits, Upkeep } from '../digits/digits.ts';
import { widthOf } from '../digits/figure.ts';
import { LAYOUTS } from '../digits/layouts.ts';
import { WatchedDigits, type Watcher } from '../digits/watched.ts';

/** The widest power of ten whose cell products, with a carry, stay exact in a double. */
export const FAST_BASE = 1e7;

/** What one calculation gathers, shared by all the machines that work on it. */
export class Journal {
  readonly notes: Message[] = [];
  /** The part of the text being worked on, to blame if it fails. */
  place?: Place;
  /** Hears how far through its work a loop is. */
  onProgress?: (done: number, total: number) => void;

  note(message: Message): void {
    const same = JSON.stringify(message);
    if (!this.notes.some((note) => JSON.stringify(note) === same)) this.notes.push(message);
  }

  /** Points a fault at the part of the text that was being worked on. */
  blame(error: unknown): unknown {
    return error instanceof Fault && this.place ? error.at(this.place) : error;
  }
}

export interface Setup {
  options: Options;
  journal: Journal;
  /** Whether anybody sees the steps. If not, inner loops skip their yields. */
  watched: boolean;
  /** Whether a method that was not named is the one taught first, rather than the fastest. */
  teaching: boolean;
  watcher?: Watcher;
}

/** Where routines run: a base, a layout and a choice of methods. Routines call it `m`. */
export class Machine {
  readonly base: number;
  /** Decimal digits to a cell, or 0 if the base is no power of ten. */
  readonly width: number;
  readonly capacity: number;
  readonly watched: boolean;
  readonly options: Options;
  readonly journal: Journal;
  private readonly layout: (typeof LAYOUTS)['array'];
  private readonly upkeep: Upkeep;
  private variants: Partial<Record<'unwatched' | 'unbounded' | 'fast', Machine>> = {};

  constructor(readonly setup: Setup) {
    const { options } = setup;
    this.options = options;
    this.journal = setup.journal;
    this.watched = setup.watched;
    this.base = options.base ?? DEFAULT_BASE;
    this.width = widthOf(this.base);
    this.capacity = options.layout === 'prefixed' ? (options.capacity ?? Infinity) : Infinity;
    this.layout = LAYOUTS[choiceOf(options, 'layout')];
    this.upkeep = setup.watcher ?? { allocations: 0, shifts: 0 };
  }

  /** A new number that takes ownership of `cells`, which are units first. */
  create(cells: number[] = []): Digits {
    const digits = new this.layout(cells, this.upkeep, this.capacity);
    return this.setup.watcher ? new WatchedDigits(digits, this.setup.watcher) : digits;
  }

  copy(digits: Digits): Digits {
    return this.create(digits.cells());
  }

  progress(done: number, total: number): void {
    this.journal.onProgress?.(done, total);
  }

  /** Counts reads and writes made in a scratch array, which no cursor sees. */
  tally(cells: number): void {
    const { watcher } = this.setup;
    if (!watcher) return;
    watcher.reads += cells;
    watcher.writes += cells;
  }

  /** For scratch numbers: `capacity` bounds operands and results, not the working. */
  get unbounded(): Machine {
    if (this.capacity === Infinity) return this;
    return (this.variants.unbounded ??= this.with({}, { capacity: undefined }));
  }

  /** For work that is shown as a single step. */
  get unwatched(): Machine {
    return (this.variants.unwatched ??= this.with({ watched: false, teaching: false }));
  }

  /** For scratch work that is shown as a single step. */
  get scratch(): Machine {
    return this.unbounded.unwatched;
  }

  /** For work whose digits nobody will see, so that its base, layout and methods are free. */
  get fast(): Machine {
    return (this.variants.fast ??= this.fastIn(FAST_BASE));
  }

  fastIn(base: number): Machine {
    return new Machine({ options: { base }, journal: this.journal, watched: false, teaching: false });
  }

  with(setup: Partial<Setup>, options?: Options): Machine {
    return new Machine({ ...this.setup, ...setup, options: { ...this.options, ...options } });
  }
}
