/**
 * Seeded chance, in 32-bit whole numbers so that every browser agrees: a counter, scrambled by
 * multiplying and shifting. Printed sheets depend on each throw, so nothing here may ever change.
 */
export class Dice {
  private counter: number;

  /** Each `stream` of one seed is a sequence of its own. */
  constructor(seed: number, stream: number) {
    this.counter = scramble(scramble(seed) + stream);
  }

  /** Both ends are included. */
  between(least: number, most: number): number {
    this.counter = (this.counter + 0x9e3779b9) >>> 0;
    return least + (scramble(this.counter) % (most - least + 1));
  }

  pick<Item>(items: Item[]): Item {
    return items[this.between(0, items.length - 1)];
  }

  /** Any digits, zeros in front included. */
  digits(length: number): string {
    return Array.from({ length }, () => this.between(0, 9)).join('');
  }

  /** A number of exactly this many digits. */
  number(length: number): string {
    return this.between(1, 9) + this.digits(length - 1);
  }
}

function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
