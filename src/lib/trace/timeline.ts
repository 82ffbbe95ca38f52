import type { Options } from '../common/options.ts';
import type { Change } from '../digits/watched.ts';
import type { RoutineName, Setting } from '../routines/routine.ts';
import { COUNT_NAMES, type Chunk, type Counts, type Ending, type FrameRecord, type Mark } from './chunk.ts';
import { Reader } from './codec.ts';
import type { Shown } from './driver.ts';
import type { CellChange, Moment, RecordedFrame, Touch } from './moment.ts';
import { Register } from './register.ts';
import type { AnyStep } from './routines.ts';

type Page = Pick<Chunk, 'bytes' | 'offsets' | 'changes' | 'changeEnds' | 'counts'> & { first: number };
type StoredFrame = FrameRecord & { page: Page; last: number; lastOwn: number };

/** The steps recorded so far. Moving between two of them redoes or undoes the changes that lie between. */
export class Timeline {
  length = 0;
  ending?: Ending;
  readonly marks: Mark[] = [];
  /** The routines that have a step of their own so far. */
  readonly routines = new Set<RoutineName>();
  /** How many calls so far have a title. */
  titledCalls = 0;
  private position = -1;
  private readonly pages: Page[] = [];
  private readonly frames: StoredFrame[] = [];
  private readonly tables = { words: [] as string[], shapes: [] as string[][], registers: [] as Register[] };

  constructor(readonly options: Options) {}

  add(chunk: Chunk): void {
    const { bytes, offsets, changes, changeEnds, counts, extents } = chunk;
    const { words, shapes, registers } = this.tables;
    const page = { bytes, offsets, changes, changeEnds, counts, first: this.length };
    for (const word of chunk.words) words.push(word);
    for (const shape of chunk.shapes) shapes.push(shape);
    for (const cells of chunk.registers) registers.push(new Register(registers.length, cells));
    for (const frame of chunk.frames) this.frames.push({ ...frame, page, last: frame.first, lastOwn: -1 });
    for (let at = 0; at < extents.length; at += 3) {
      Object.assign(this.frames[extents[at]], { last: extents[at + 1], lastOwn: extents[at + 2] });
      if (extents[at + 2] >= 0) this.routines.add(this.frames[extents[at]].routine);
    }
    for (let at = 0; at < changes.length; at += 4)
      registers[changes[at] >> 3].foresee((changes[at] & 7) as Change);
    if (offsets.length > 0) this.pages.push(page);
    this.titledCalls += chunk.frames.filter((frame) => frame.titled).length;
    this.marks.push(...chunk.marks);
    this.length += offsets.length;
    this.ending = chunk.ending;
  }

  /** Goes to a step, or to the nearest that there is. */
  seek(wanted: number): Moment {
    const index = Math.max(0, Math.min(Math.floor(wanted) || 0, this.length - 1));
    if (index > this.position) for (const page of this.pages) this.redo(page, index);
    else for (let at = this.pages.length - 1; at >= 0; at--) this.undo(this.pages[at], index);
    this.position = index;
    return this.peek(index)!;
  }

  /** Reads a step without going to it. */
  peek(index: number): Moment | undefined {
    if (!(index >= 0 && index < this.length)) return undefined;
    const page = this.pageOf(index);
    const reader = this.reader(page, page.offsets[index - page.first]);
    const frame = this.frame(reader.natural());
    const back = reader.natural();
    const shown = this.reader(page, reader.natural()).value() as Shown;
    const counts = Object.fromEntries(
      COUNT_NAMES.map((name, at) => [name, page.counts[at] + reader.natural()]),
    ) as Counts;
    const touches = Array.from({ length: reader.natural() }, () => this.readTouch(reader));
    return {
      index,
      step: reader.value() as AnyStep,
      frame,
      shown,
      options: this.options,
      run: this,
      counts,
      touches,
      changes: () => this.changesOf(page, index),
      previous: () => (back ? this.peek(index - back) : undefined),
      at: (other) => this.peek(other),
    };
  }

  private redo(page: Page, index: number): void {
    const { changes } = page;
    for (let at = endOf(page, this.position), end = endOf(page, index); at < end; at += 4) {
      this.tables.registers[changes[at] >> 3].redo(
        (changes[at] & 7) as Change,
        changes[at + 1],
        changes[at + 3],
      );
    }
  }

  private undo(page: Page, index: number): void {
    const { changes } = page;
    for (let at = endOf(page, this.position) - 4, end = endOf(page, index); at >= end; at -= 4) {
      this.tables.registers[changes[at] >> 3].undo(
        (changes[at] & 7) as Change,
        changes[at + 1],
        changes[at + 2],
      );
    }
  }

  private changesOf(page: Page, index: number): CellChange[] {
    const found: CellChange[] = [];
    for (let at = endOf(page, index - 1); at < endOf(page, index); at += 4) {
      const [code, place, before, after] = page.changes.subarray(at, at + 4);
      found.push({
        register: this.tables.registers[code >> 3],
        change: (code & 7) as Change,
        place,
        before,
        after,
      });
    }
    return found;
  }

  private readTouch(reader: Reader): Touch {
    const code = reader.natural();
    const from = reader.natural();
    return {
      register: this.tables.registers[code >> 1],
      written: code % 2 === 1,
      from,
      to: from + reader.natural(),
    };
  }

  private frame(id: number): RecordedFrame {
    const { routine, parent: parentId, first, last, lastOwn, caller, page, settingAt } = this.frames[id];
    const parent = parentId < 0 ? undefined : this.frame(parentId);
    const setting = this.reader(page, settingAt).value() as Setting;
    return {
      id,
      routine,
      setting,
      parent,
      depth: parent ? parent.depth + 1 : 0,
      first,
      last,
      lastOwn,
      caller,
    };
  }

  private reader(page: Page, at: number): Reader {
    return new Reader(page.bytes, at, this.tables);
  }

  private pageOf(index: number): Page {
    let [low, high] = [0, this.pages.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.pages[middle].first <= index) low = middle;
      else high = middle - 1;
    }
    return this.pages[low];
  }
}

/** How much of a page's log has happened by the end of a step. */
function endOf(page: Page, index: number): number {
  return index < page.first ? 0 : (page.changeEnds[index - page.first] ?? page.changes.length);
}
