import { Digits, type Cursor } from './digits.ts';

/** An array layout in which a place has to be turned into an index. */
export abstract class IndexedDigits extends Digits {
  abstract store: number[];
  abstract indexOf(place: number): number;

  at(place: number): Cursor {
    return new IndexedCursor(this, place);
  }
}

class IndexedCursor implements Cursor {
  constructor(
    private readonly digits: IndexedDigits,
    public place: number,
  ) {}

  get onDigit(): boolean {
    return this.place >= 0 && this.place < this.digits.length;
  }

  read(): number {
    return this.onDigit ? this.digits.store[this.digits.indexOf(this.place)] : 0;
  }

  write(digit: number): void {
    this.digits.store[this.digits.indexOf(this.place)] = digit;
  }

  up(): void {
    this.place++;
  }

  down(): void {
    this.place--;
  }
}
