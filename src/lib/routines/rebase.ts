import { repeat } from '../digits/array.ts';
import type { Digits, Numeral } from '../digits/digits.ts';
import { add, multiply } from './arithmetic.ts';
import { convertIn, spell } from './convert/in.ts';
import { convertOut } from './convert/out.ts';
import type { Machine } from './machine.ts';
import { call, finish, type Routine, type Step } from './routine.ts';

export type RebaseStep = Step<'in' | 'out', { a: Numeral; text: string }>;

/** The most decimal digits, and the most cells, that are converted one at a time. 10^60 has 200 bits. */
export const PART = { digits: 60, cells: 200 };
const WIDEST_PACKED = 65536;

/**
 * Converts between decimal text and a base that is no power of ten.
 *
 * Going digit by digit costs the square of the length, so a long number is cut into short parts. Those are
 * converted and joined in pairs, then the pairs in pairs, and so on. Each round squares the weight of the
 * upper half, so the work is a few large products.
 */
export function* fromDecimal(m: Machine, text: string): Routine<Digits, RebaseStep> {
  if (text.length <= PART.digits) return yield* call('convert-in', convertIn(m, text));
  const packed = digitsToACell(m.base);
  const fast = m.fastIn(m.base ** packed);
  const parts: Digits[] = [];
  for (let end = text.length; end > 0; end -= PART.digits) {
    parts.push(finish(convertIn(fast, text.slice(Math.max(end - PART.digits, 0), end))));
  }
  const weight = finish(convertIn(fast, '1' + '0'.repeat(PART.digits)));
  const a = m.create(unpack(join(fast, parts, weight), m.base, packed));
  if (m.watched) yield { kind: 'in', a, text };
  return a;
}

export function* toDecimal(m: Machine, a: Digits): Routine<string, RebaseStep> {
  if (a.length <= PART.cells) return spell(m, yield* call('convert-out', convertOut(m, a)));
  const fast = m.fastIn(m.base);
  const cells = a.cells();
  const parts: Digits[] = [];
  for (let from = 0; from < cells.length; from += PART.cells) {
    parts.push(finish(convertOut(fast, fast.create(cells.slice(from, from + PART.cells)))));
  }
  const weight = finish(convertOut(fast, fast.create([...repeat(0, PART.cells), 1])));
  const text = spell(m, join(m.fast, parts, weight));
  if (m.watched) yield { kind: 'out', a, text };
  return text;
}

/** The parts come lowest first, and each is worth `weight` times the one before. */
function join(m: Machine, parts: Digits[], weight: Digits): Digits {
  while (parts.length > 1) {
    const joined: Digits[] = [];
    for (let i = 0; i < parts.length; i += 2) {
      const upper = parts[i + 1] && finish(multiply(m, parts[i + 1], weight));
      joined.push(upper ? finish(add(m, upper, parts[i])) : parts[i]);
    }
    parts = joined;
    if (parts.length > 1) weight = finish(multiply(m, weight, weight));
  }
  return parts[0];
}

/** A small base is slow to work in, so several of its digits share a cell until the end, as 4 bits do in base 16. */
function digitsToACell(base: number): number {
  let count = 1;
  while (base ** (count + 1) <= WIDEST_PACKED) count++;
  return count;
}

function unpack(number: Digits, base: number, count: number): number[] {
  const digits: number[] = [];
  for (let cell of number.cells()) {
    for (let left = count; left > 0; left--, cell = Math.floor(cell / base)) digits.push(cell % base);
  }
  while (digits.at(-1) === 0) digits.pop();
  return digits;
}
