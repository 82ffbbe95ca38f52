import { cellLength, worthOf } from '../../numerals.ts';
import type { Sentence } from '../../speaker.ts';
import type { Voice } from '../voice.ts';

/** Digit x, in place i of one factor, and digit y, in place j of the other. */
export type Meeting = Record<'i' | 'j' | 'x' | 'y', number>;

/** Past this many zeros in all, writing them out explains nothing. */
const MOST_ZEROS = 8;

/** Whether the digits stand for more than they say, and that is short enough to write. */
export function isWorthTelling({ i, j, x, y }: Meeting, base: number): boolean {
  return x > 0 && y > 0 && i + j > 0 && (i + j) * cellLength(base) <= MOST_ZEROS;
}

/** 4 × 8, and the 40 × 80 that it stands for. */
export function digitsAndParts(v: Voice, { i, j, x, y }: Meeting): Record<'digits' | 'parts', Sentence> {
  const times = v.speaker.text('sign.multiply');
  return {
    digits: v.joined([v.digit(x), v.digit(y)], times),
    parts: v.joined([v.number(worthOf([x], i), 'first'), v.number(worthOf([y], j), 'second')], times),
  };
}

/** A sentence about two digits, and then what they are really worth. */
export function withWorth(v: Voice, sentence: Sentence, meeting: Meeting): Sentence {
  if (!isWorthTelling(meeting, v.base)) return sentence;
  const { digits, parts } = digitsAndParts(v, meeting);
  return v.both(sentence, v.say('multiply.worth', { digits, parts: parts.map(({ text }) => ({ text })) }));
}
