import type { Numeral } from '../digits/digits.ts';
import { CHANGE, type Change } from '../digits/watched.ts';

/**
 * A number as a timeline holds it, whatever its layout was. It can grow and shrink at both ends at once.
 * Each digit keeps one slot for life, even when its place changes, which is how views follow it.
 */
export class Register implements Numeral {
  length: number;
  /** The greatest length that it has in any step recorded so far. */
  longest: number;
  /** Its length after the last of them. */
  finalLength: number;
  /** The slot of the units. */
  private origin = 0;
  /** Slots from 0 up, and from −1 down. */
  private upper: Int32Array | Float64Array | number[];
  private lower?: number[];

  constructor(
    readonly id: number,
    cells: Int32Array | Float64Array,
  ) {
    this.upper = cells;
    this.length = this.longest = this.finalLength = cells.length;
  }

  digitAt(place: number): number {
    if (place < 0 || place >= this.length) return 0;
    const slot = this.slotOf(place);
    return slot >= 0 ? this.upper[slot] : this.lower![-1 - slot];
  }

  slotOf(place: number): number {
    return this.origin + place;
  }

  /** Hears of a change that lies ahead. */
  foresee(change: Change): void {
    if (change === CHANGE.write) return;
    this.finalLength += change === CHANGE.growHigh || change === CHANGE.growLow ? 1 : -1;
    this.longest = Math.max(this.longest, this.finalLength);
  }

  redo(change: Change, place: number, after: number): void {
    if (change === CHANGE.write) this.set(place, after);
    else if (change === CHANGE.growHigh) this.set(this.length++, after);
    else if (change === CHANGE.growLow) this.growLow(after);
    else if (change === CHANGE.dropHigh) this.length--;
    else this.dropLow();
  }

  undo(change: Change, place: number, before: number): void {
    if (change === CHANGE.write) this.set(place, before);
    else if (change === CHANGE.growHigh) this.length--;
    else if (change === CHANGE.growLow) this.dropLow();
    else if (change === CHANGE.dropHigh) this.set(this.length++, before);
    else this.growLow(before);
  }

  private growLow(digit: number): void {
    this.origin--;
    this.length++;
    this.set(0, digit);
  }

  private dropLow(): void {
    this.origin++;
    this.length--;
  }

  private set(place: number, digit: number): void {
    const slot = this.slotOf(place);
    if (slot < 0) {
      (this.lower ??= [])[-1 - slot] = digit;
      return;
    }
    // Most numbers never change, and stay in the compact form that they came in.
    if (!Array.isArray(this.upper)) this.upper = Array.from(this.upper);
    this.upper[slot] = digit;
  }
}

/** The most cells that a number has in any step recorded so far. */
export function longestOf(number: Numeral): number {
  return number instanceof Register ? number.longest : number.length;
}
