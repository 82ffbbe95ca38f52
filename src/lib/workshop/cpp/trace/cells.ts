import type { TracedArray } from '../../program.ts';
import type { Guard } from '../guard.ts';
import { elementOf, indexIn, type ContainerKind, type Span } from './containers.ts';
import { numberAt, type NumberShape } from './numbers.ts';

/** A library that writes past the used part of an array is followed across this many blank cells. */
const WIDEST_GAP = 256;
/** No more of an array than this is sent. */
const MOST_CELLS = 2 ** 18;

/** One array of numbers, with a copy of what the page has been told of it. */
export class Cells {
  readonly value: { array: number };
  span: Span = { start: 0, count: 0 };
  /** The step at which it was last in sight, and the counts of unseen writes when it was last looked through. */
  seenAt = -1;
  changes = -1;
  strays = -1;
  private readonly told: (number | null)[] = [];
  private writes: TracedArray['writes'] = [];
  private toldLength = -1;
  private hasText: boolean;

  constructor(
    id: number,
    public address: number,
    readonly kind: ContainerKind | 'fixed',
    readonly cell: NumberShape,
    private readonly guard: Guard,
  ) {
    this.value = { array: id };
    this.hasText = kind === 'string';
  }

  indexOf(address: number): number {
    return indexIn(this.guard.bytes, this.span, this.cell.size, address);
  }

  /** A container's length is its own. */
  resize(): void {
    const length = Math.min(this.span.count, MOST_CELLS);
    if (length < this.told.length) this.told.length = length;
    else this.extend(length);
  }

  /** Finds what was written unseen. After all of a fixed array was `replaced`, its used part is measured afresh. */
  lookThrough(replaced: boolean): void {
    const { told } = this;
    if (this.kind === 'fixed') {
      const length = this.measure(replaced ? 0 : told.length, replaced ? Infinity : WIDEST_GAP);
      if (length < told.length) told.length = length;
      this.compare();
      this.extend(length);
    } else this.compare();
  }

  /** Takes a cell into the used part, unless it only ends a text. Says whether it is in it. */
  use(index: number): boolean {
    if (index < this.told.length) return true;
    if (index >= MOST_CELLS || (this.hasText && !this.at(index))) return false;
    this.extend(index + 1);
    return true;
  }

  /** A store counts even if it leaves the cell as it was. */
  write(index: number): void {
    if (this.use(index) && this.writes.at(-1)?.[0] !== index) this.tell(index, this.at(index));
  }

  at(index: number): number | null {
    const { guard, cell } = this;
    const address = elementOf(guard.bytes, this.span, cell.size, index);
    return this.kind === 'fixed' && guard.isMarked(address, cell.size)
      ? null
      : numberAt(guard.bytes, address, cell);
  }

  /** What has changed since this was last asked. */
  takeChange(): TracedArray | undefined {
    const { length } = this.told;
    if (this.writes.length === 0 && length === this.toldLength) return undefined;
    const writes = this.writes.length > 1 ? [...new Map(this.writes)] : this.writes;
    const change: TracedArray = { id: this.value.array, length, writes };
    // An array of chars may hold small numbers.
    if (this.hasText || (this.cell.isChar && length === 0)) change.isText = true;
    [this.writes, this.toldLength] = [[], length];
    return change;
  }

  /** A 0 counts as used only in an array that was never cleared, as its last cell shows. */
  private measure(from: number, gap: number): number {
    const count = Math.min(this.span.count, MOST_CELLS);
    const zeroIsBlank = this.cell.isChar || (count > 0 && this.at(count - 1) !== null);
    let length = from;
    for (let index = from; index < count && index < length + gap; index++) {
      const value = this.at(index);
      if (value !== null && (value !== 0 || !zeroIsBlank)) length = index + 1;
    }
    return length;
  }

  private compare(): void {
    for (let index = 0; index < this.told.length; index++) {
      const value = this.at(index);
      if (!Object.is(value, this.told[index])) this.tell(index, value);
    }
  }

  private extend(length: number): void {
    for (let index = this.told.length; index < length; index++) this.tell(index, this.at(index));
  }

  private tell(index: number, value: number | null): void {
    this.told[index] = value;
    this.writes.push([index, value]);
    this.hasText ||= this.cell.isChar && value !== null && value >= 32;
  }
}
