import type { Numeral } from '../digits/digits.ts';
import { WatchedDigits, type Watcher } from '../digits/watched.ts';
import { MOST_MARKS, packed, type Chunk, type FrameRecord, type Mark } from './chunk.ts';
import { Writer } from './codec.ts';
import type { RunningFrame, Shown } from './driver.ts';
import { productsIn } from './products.ts';
import type { AnyStep } from './routines.ts';

const MARKED_KINDS = ['carry', 'borrow', 'round'];

interface OpenFrame {
  frame: RunningFrame;
  id: number;
  lastOwn: number;
  /** What it last had on show, if that is written in this chunk, and where. */
  shown?: Shown;
  shownAt: number;
}

/** Writes steps down, a chunk at a time. */
export class Scribe {
  steps = 0;
  /** Bytes written, roughly. */
  size = 0;
  private readonly writer = new Writer((digits) => this.idOf(digits));
  private readonly open: OpenFrame[] = [];
  private readonly totals = { registers: 0, frames: 0, marks: 0, carry: 0, borrow: 0, products: 0 };
  private readonly unwatched = new WeakMap<Numeral, number>();
  private draft: Draft;

  constructor(private readonly watcher: Watcher) {
    this.draft = newDraft(this.counts());
  }

  get drafted(): number {
    return this.draft.offsets.length;
  }

  write(step: AnyStep, frame: RunningFrame): void {
    const { writer, draft, watcher } = this;
    const [lengthBefore, logBefore] = [writer.length, draft.changeEnds.at(-1) ?? 0];
    const open = this.enter(frame);
    if (open.shown !== frame.shown) {
      open.shown = frame.shown;
      open.shownAt = writer.length;
      writer.value(frame.shown);
    }
    this.tally(step.kind);
    this.totals.products += productsIn(step, frame.routine);
    draft.offsets.push(writer.length);
    draft.changeEnds.push(watcher.log.length);
    writer.natural(open.id);
    writer.natural(open.lastOwn < 0 ? 0 : this.steps - open.lastOwn);
    writer.natural(open.shownAt);
    this.counts().forEach((count, index) => writer.natural(count - draft.counts[index]));
    this.writeTouches();
    writer.value(step);
    open.lastOwn = this.steps++;
    this.size += writer.length - lengthBefore + 4 * (watcher.log.length - logBefore + 2);
  }

  takeChunk(): Chunk {
    const { writer, draft, watcher } = this;
    for (const open of this.open) {
      this.noteExtent(open);
      open.shown = undefined;
    }
    // Changes made since the last step belong to the next one.
    const changes = packed(watcher.log.splice(0, draft.changeEnds.at(-1) ?? 0));
    this.draft = newDraft(this.counts());
    return {
      ...draft,
      bytes: writer.takeBytes(),
      offsets: Uint32Array.from(draft.offsets),
      changes,
      changeEnds: Uint32Array.from(draft.changeEnds),
      words: writer.words.takeFresh(),
      shapes: writer.shapes.takeFresh(),
    };
  }

  /** Closes the frames that have returned and opens the new ones. A call that made no step is never recorded. */
  private enter(frame: RunningFrame): OpenFrame {
    const { open, writer } = this;
    const isOpen = open[frame.depth]?.frame === frame;
    const parent = !isOpen && frame.parent ? this.enter(frame.parent) : undefined;
    while (open.length > frame.depth + Number(isOpen)) this.noteExtent(open.pop()!);
    if (!isOpen) {
      const place = { parent: parent?.id ?? -1, caller: parent?.lastOwn ?? -1, first: this.steps };
      this.draft.frames.push({
        routine: frame.routine,
        titled: Boolean(frame.setting.title),
        ...place,
        settingAt: writer.length,
      });
      writer.value(frame.setting);
      open.push({ frame, id: this.totals.frames++, lastOwn: -1, shownAt: 0 });
      this.size += 100;
    }
    return open[frame.depth];
  }

  private noteExtent({ id, lastOwn }: OpenFrame): void {
    this.draft.extents.push(id, this.steps - 1, lastOwn);
  }

  private tally(kind: string): void {
    if (kind === 'carry' || kind === 'borrow') this.totals[kind]++;
    if (MARKED_KINDS.includes(kind) && this.totals.marks++ <= MOST_MARKS)
      this.draft.marks.push({ index: this.steps, kind });
  }

  private counts(): number[] {
    const { reads, writes, allocations, shifts } = this.watcher;
    return [reads, writes, allocations, shifts, this.totals.carry, this.totals.borrow, this.totals.products];
  }

  private writeTouches(): void {
    const { writer, watcher } = this;
    writer.natural(watcher.touched.length);
    for (const digits of watcher.touched) {
      writer.natural(2 * digits.id + Number(digits.written));
      writer.natural(digits.from);
      writer.natural(digits.to - digits.from);
      digits.forgetTouches();
    }
    watcher.touched.length = 0;
  }

  /** A number is copied when a step first shows it. From then on, its changes are in the log. */
  private idOf(digits: Numeral): number {
    const known = digits instanceof WatchedDigits ? digits.id : (this.unwatched.get(digits) ?? -1);
    if (known >= 0) return known;
    const id = this.totals.registers++;
    if (digits instanceof WatchedDigits) digits.id = id;
    else this.unwatched.set(digits, id);
    const cells =
      digits instanceof WatchedDigits
        ? digits.cells()
        : Array.from({ length: digits.length }, (_, place) => digits.digitAt(place));
    this.draft.registers.push(packed(cells));
    this.size += 4 * cells.length + 250;
    return id;
  }
}

interface Draft extends Pick<Chunk, 'counts' | 'registers' | 'extents'> {
  offsets: number[];
  changeEnds: number[];
  frames: FrameRecord[];
  marks: Mark[];
}

function newDraft(counts: number[]): Draft {
  return { counts, offsets: [], changeEnds: [], registers: [], frames: [], extents: [], marks: [] };
}
