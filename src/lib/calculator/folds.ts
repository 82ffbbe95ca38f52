import { LIMITS } from '../common/limits.ts';

/** A text box lays out all that it holds at every key press, which takes a second for a million digits. */
export const LONGEST_UNFOLDED = 20_000;
const END = 8;
const MARK = /…#(\d+)…/g;

/** Keeps the middles of very long texts out of the box. A mark such as …#1… stands in for each. */
export class Folds {
  private readonly middles: string[] = [];

  fold(text: string): string {
    if (text.length <= LONGEST_UNFOLDED) return text;
    const middle = text.slice(END, -END);
    const number = this.middles.indexOf(middle) + 1 || this.middles.push(middle);
    return `${text.slice(0, END)}…#${number}…${text.slice(-END)}`;
  }

  /** It stops unfolding past the longest expression, since such a text will be refused anyway. */
  unfold(text: string): string {
    let length = 0;
    return text.replace(MARK, (mark, number) => {
      const middle = length > LIMITS.characters ? mark : (this.middles[number - 1] ?? mark);
      length += middle.length;
      return middle;
    });
  }
}

export function firstFold(text: string): string | undefined {
  return text.match(MARK)?.[0];
}
