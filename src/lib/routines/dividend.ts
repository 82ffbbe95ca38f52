import type { Cursor, Digits, Numeral } from '../digits/digits.ts';
import { isZero, trim } from './cells.ts';
import { compare } from './compare.ts';
import type { Machine } from './machine.ts';
import { finish, type Step } from './routine.ts';

export interface Division {
  quotient: Digits;
  /** After a period was copied out, this only tells that the division never ends. */
  remainder: Digits;
  /** How many zeros were put after the dividend. */
  zeros: number;
}

/** The steps of every method that brings down one digit at a time. `i` is that digit's place. */
export type BringDownStep =
  | Step<'start', { a: Numeral; b: Numeral; quotient: Numeral }>
  | Step<'take', { i: number; rest: Numeral }>
  | Step<'bring-down', { i: number; x: number }>
  | Step<'period', { i: number; period: number }>
  | Step<'repeat' | 'done', { i: number; period: number; copied: number }>;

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
  private readonly seen = new Map<string, number>();
  private target?: Cursor;

  constructor(
    private readonly m: Machine,
    private readonly a: Digits,
    private readonly spareZeros: number,
  ) {
    this.source = a.high();
    this.place = a.length;
    this.quotient = m.roomy.create();
  }

  /** The fewest leading digits that the divisor fits into, or all of them. */
  take(divisor: Digits): Digits {
    const leading: number[] = [];
    while (leading.length < divisor.length && this.place > 0) leading.push(this.next());
    const rest = this.m.roomy.create(leading.reverse());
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

  /** The cells for the whole part are reserved at once, as a reversed array is slow to grow at the units. */
  put(digit: number): void {
    if (this.place < 0) return this.quotient.growLow(digit);
    if (!this.target) {
      this.quotient.growLow(0, this.place + 1);
      this.target = this.quotient.high();
    }
    this.target.write(digit);
    this.target.down();
  }

  /** Once only zeros come down, a remainder seen before must lead to the same digits again. */
  repeats(rest: Digits | number): boolean {
    if (this.place > 0 || this.spareZeros === 0) return false;
    if (typeof rest !== 'number' && rest.length > LONGEST_REMEMBERED) return false;
    const key = String(typeof rest === 'number' ? rest : rest.cells());
    this.period = (this.seen.get(key) ?? this.place) - this.place;
    this.seen.set(key, this.place);
    return this.period > 0;
  }

  /** Fills the places still wanted with the period, and says how many there were. */
  copyPeriod(): number {
    const digits = this.quotient.cells().slice(0, this.period).reverse();
    this.copied = this.spareZeros + this.place;
    if (this.copied === 0) return 0;
    this.quotient.growLow(0, this.copied);
    const p = this.quotient.at(this.copied - 1);
    for (let count = 0; p.onDigit; count++, p.down()) p.write(digits[count % this.period]);
    return this.copied;
  }

  finish(remainder: Digits): Division {
    trim(this.quotient);
    return { quotient: this.quotient, remainder, zeros: this.copied - this.place };
  }
}

export function isLess(m: Machine, a: Digits, b: Digits): boolean {
  return finish(compare(m.quiet, a, b)) < 0;
}
