import { hash } from './contexts.ts';

const SHORTEST = 4;
const LONGEST = 31;

/** Finds where the latest symbols came before, and expects what followed them there. */
export class Repeats {
  /** A symbol, or −1 before any repeat is found. */
  expected = -1;
  /** How many symbols agree with the earlier place. */
  length = 0;

  private readonly seen: Uint16Array;
  private readonly places = new Int32Array(1 << 18);
  private end = 0;
  private earlier = 0;

  constructor(count: number) {
    this.seen = new Uint16Array(count);
  }

  read(symbol: number): void {
    const { seen, places } = this;
    seen[this.end++] = symbol;
    this.length = symbol === this.expected ? Math.min(this.length + 1, LONGEST) : 0;
    // A miss keeps the place, since code often repeats with one name changed.
    if (this.earlier) this.earlier++;
    if (this.end < SHORTEST) return;

    let key = 0;
    for (let back = 1; back <= SHORTEST; back++) key = hash(key, seen[this.end - back]);
    key >>= 12;
    if (this.length < SHORTEST) this.consider(places[key]);
    places[key] = this.end;
    if (this.earlier) this.expected = seen[this.earlier];
  }

  private consider(place: number): void {
    const { seen, end } = this;
    const most = Math.min(place, LONGEST);
    let length = 0;
    while (length < most && seen[place - 1 - length] === seen[end - 1 - length]) length++;
    if (length <= this.length) return;
    this.earlier = place;
    this.length = length;
  }
}
