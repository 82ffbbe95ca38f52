import { Fault } from '../common/fault.ts';
import type { Upkeep } from './digits.ts';
import { IndexedDigits } from './indexed.ts';

/** A reversed array of fixed size with its length in cell 0. Cells past the length keep stale digits. */
export class PrefixedDigits extends IndexedDigits {
  store: number[];

  constructor(
    cells: number[],
    private readonly upkeep: Upkeep,
    private readonly capacity: number,
  ) {
    super();
    checkCapacity(cells.length, capacity);
    this.store = [cells.length].concat(cells);
    upkeep.allocations++;
  }

  get length(): number {
    return this.store[0];
  }

  indexOf(place: number): number {
    return place + 1;
  }

  growHigh(digit: number): void {
    checkCapacity(this.length + 1, this.capacity);
    this.store[++this.store[0]] = digit;
  }

  growLow(digit: number, count = 1): void {
    const { length, store } = this;
    checkCapacity(length + count, this.capacity);
    while (store.length <= length + count) store.push(0);
    for (let index = length; index >= 1; index--) store[index + count] = store[index];
    store.fill(digit, 1, 1 + count);
    store[0] += count;
    this.upkeep.shifts += length;
  }

  dropHigh(): void {
    this.store[0]--;
  }

  dropLow(count: number): void {
    const length = (this.store[0] -= count);
    for (let index = 1; index <= length; index++) this.store[index] = this.store[index + count];
    this.upkeep.shifts += length;
  }

  cells(): number[] {
    return this.store.slice(1, 1 + this.length);
  }
}

export function checkCapacity(length: number, capacity: number): void {
  if (length > capacity) throw new Fault('overflow', 'error.overflow', { length, capacity });
}
