import type { Cursor, Digits } from '../../digits/digits.ts';
import { cellsOf, isZero, trim } from '../cells.ts';
import { compare } from '../compare.ts';
import type { Machine } from '../machine.ts';
import { finish } from '../routine.ts';

export interface Division {
  quotient: Digits;
  /** After a period was copied out, this only tells that the division never ends. */
  remainder: Digits;
  /** How many zeros were put after the dividend. */
  zeros: number;
}

/** Remainders longer than this are not remembered: keeping them would cost more than the division. */
const LONGEST_REMEMBERED = 64;

/** Hands out a dividend's digits from the top, then zeros past its end, and collects the quotient's digits. */
export class Dividend {
  /** The place of the digit last brought down; negative past the dividend's end. */
  place: number;
  period = 0;
  /** How many digits of the quotient were copied from the period. */
  copied = 0;
  readonly quotient: Digits;
  private readonly source: Cursor;
  private seen?: Map<string, number>;
  private target?: Cursor;

  constructor(
    private readonly m: Machine,
    private readonly a: Digits,
    private readonly spareZeros: number,
  ) {
    this.source = a.high();
    this.place = a.length;
    this.quotient = m.unbounded.create();
  }

  /** The fewest leading digits that the divisor fits into, or all of them. */
  take(divisor: Digits): Digits {
    const leading: number[] = [];
    while (leading.length < divisor.length && this.place > 0) leading.push(this.next());
    const rest = this.m.unbounded.create(leading.reverse());
    if (this.place > 0 && isLess(this.m, rest, divisor)) this.bringDown(rest);
    return rest;
  }

  hasMore(remainderIsZero: boolean): boolean {
    this.m.progress(this.a.length - this.place, this.a.length + this.spareZeros);
    return this.place > 0 || (this.place > -this.spareZeros && !remainderIsZero);
  }

  next(): number {
    const digit = this.source.read();
    this.source.down();
    this.place--;
    return digit;
  }

  bringDown(rest: Digits): number {
    const digit = this.next();
    if (isZero(rest)) rest.low().write(digit);
    else rest.growLow(digit);
    return digit;
  }

  /**
   * A reversed array is slow to grow at the units, so cells are reserved at once. Those past the point
   * are left to appear one by one if anybody is watching, since the division may end before it needs them.
   */
  put(digit: number): void {
    if (!this.target) {
      this.quotient.growLow(0, this.place + 1 + (this.m.watched ? 0 : this.spareZeros));
      this.target = this.quotient.high();
    }
    if (this.target.place < 0) return this.quotient.growLow(digit);
    this.target.write(digit);
    this.target.down();
  }

  /**
   * Once only zeros come down, a remainder seen before must lead to the same digits again.
   * That is worth showing, but with nobody watching it is quicker to go on dividing than to remember.
   */
  repeats(rest: Digits | number): boolean {
    if (!this.m.watched || this.place > 0 || this.spareZeros === 0) return false;
    if (typeof rest !== 'number' && rest.length > LONGEST_REMEMBERED) return false;
    const key = String(typeof rest === 'number' ? rest : rest.cells());
    this.seen ??= new Map();
    this.period = (this.seen.get(key) ?? this.place) - this.place;
    this.seen.set(key, this.place);
    return this.period > 0;
  }

  /** Fills the places still wanted with the period. */
  copyPeriod(): void {
    this.copied = this.spareZeros + this.place;
    if (this.copied === 0) return;
    const digits = this.quotient.cells().slice(0, this.period).reverse();
    this.quotient.growLow(0, this.copied);
    const p = this.quotient.at(this.copied - 1);
    for (let count = 0; p.onDigit; count++, p.down()) p.write(digits[count % this.period]);
  }

  result(rest: Digits | number): Division {
    const remainder = typeof rest === 'number' ? this.m.unbounded.create(cellsOf(rest, this.m.base)) : rest;
    const unused = this.target!.place + 1;
    if (unused > 0) this.quotient.dropLow(unused);
    trim(this.quotient);
    return { quotient: this.quotient, remainder, zeros: this.copied - this.place };
  }
}

/** Lengths or top digits nearly always decide, and then there is no need to start a comparison. */
export function isLess(m: Machine, a: Digits, b: Digits): boolean {
  const lead = a.length - b.length || a.high().read() - b.high().read();
  return (lead || finish(compare(m.scratch, a, b))) < 0;
}

/** A scratch number less b. It is overwritten, unless it is on show: on paper, each line stays as written. */
export function takeAway(m: Machine, scratch: Digits, b: Digits): Digits {
  const rest = m.watched ? m.unbounded.copy(scratch) : scratch;
  const { base } = m;
  let borrow = 0;
  for (const p = rest.low(), q = b.low(); p.onDigit; p.up(), q.up()) {
    const t = p.read() - q.read() - borrow;
    // The sign bit is the borrow. A branch here would be guessed wrong half the time.
    borrow = t >>> 31;
    p.write(t + borrow * base);
  }
  trim(rest);
  return rest;
}
