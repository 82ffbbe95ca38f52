/** A whole number that can be looked at. Places count from 0 at the units, whatever the layout. */
export interface Numeral {
  readonly length: number;
  /** 0 past either end. A list has to walk there, so loops use a cursor. */
  digitAt(place: number): number;
}

/** A finger on one place of a number. It may move past either end, where it reads 0. */
export interface Cursor {
  readonly place: number;
  readonly onDigit: boolean;
  read(): number;
  write(digit: number): void;
  /** Moves toward the most significant digit. */
  up(): void;
  /** Moves toward the units. */
  down(): void;
}

/** A whole number that can be worked on. Changing its low end spoils every cursor on it. */
export abstract class Digits implements Numeral {
  abstract readonly length: number;
  abstract at(place: number): Cursor;
  abstract growHigh(digit: number): void;
  abstract growLow(digit: number, count?: number): void;
  abstract dropHigh(): void;
  abstract dropLow(count: number): void;
  /** A copy of the digits, units first. */
  abstract cells(): number[];

  digitAt(place: number): number {
    return this.at(place).read();
  }

  low(): Cursor {
    return this.at(0);
  }

  high(): Cursor {
    return this.at(this.length - 1);
  }
}

/** What a layout pays to grow, beyond reading and writing digits. */
export interface Upkeep {
  allocations: number;
  shifts: number;
}
