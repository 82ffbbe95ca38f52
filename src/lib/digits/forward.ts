import { repeat } from './array.ts';
import type { Upkeep } from './digits.ts';
import { IndexedDigits } from './indexed.ts';

/** An array in writing order. Each new top digit shifts all the others, which is why arrays are reversed. */
export class ForwardDigits extends IndexedDigits {
  store: number[];
  private room: number;

  constructor(
    cells: number[],
    private readonly upkeep: Upkeep,
  ) {
    super();
    this.store = cells.reverse();
    this.room = Math.max(cells.length, 1);
    upkeep.allocations++;
  }

  get length(): number {
    return this.store.length;
  }

  indexOf(place: number): number {
    return this.store.length - 1 - place;
  }

  growHigh(digit: number): void {
    this.upkeep.shifts += this.store.length;
    this.store.unshift(digit);
    this.makeRoom();
  }

  growLow(digit: number, count = 1): void {
    for (const cell of repeat(digit, count)) this.store.push(cell);
    this.makeRoom();
  }

  dropHigh(): void {
    this.store.shift();
    this.upkeep.shifts += this.store.length;
  }

  dropLow(count: number): void {
    this.store.length -= count;
  }

  cells(): number[] {
    return this.store.slice().reverse();
  }

  private makeRoom(): void {
    if (this.store.length <= this.room) return;
    this.room = Math.max(2 * this.room, this.store.length);
    this.upkeep.allocations++;
  }
}
