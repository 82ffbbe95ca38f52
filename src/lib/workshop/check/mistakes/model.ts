import type { Digits } from '../../../digits/digits.ts';
import { Journal, Machine } from '../../../routines/machine.ts';
import type { Crash } from '../../program.ts';
import type { Checks, Input } from '../checks.ts';

/** One thing that a program with a mistake might do: print these words, or crash in this way. */
export interface Guess {
  answer?: string;
  crash?: (crash: Crash) => boolean;
  /** For the mistake's sentence, which is also given the input as `a` and `b`, and `wanted`. */
  values?: Record<string, string | number>;
}

/** What a mistake would make of an input, however the result is printed. Nothing, if it does no harm there. */
export type Model = (input: Input, wanted: string, checks: Checks) => Guess[];

/** By each mistake's name, its model, or one for each way in which it is commonly made. */
export type Models = Record<string, Model | Model[]>;

/** For the faulty routines that the lab shows. */
export function machine(base = 10): Machine {
  return new Machine({ options: { base }, journal: new Journal(), watched: false, teaching: false });
}

/** Units first. */
export function cellsIn(text: string, width = 1): number[] {
  const cells: number[] = [];
  for (let end = text.length; end > 0; end -= width)
    cells.push(Number(text.slice(Math.max(end - width, 0), end)));
  return cells;
}

export function digitsIn(text: string): Digits {
  return machine().create(cellsIn(text));
}

export function trimmed(text: string): string {
  return text.replace(/^(-?)0+(?=\d)/, '$1');
}

/** Cells as programs print them: as numbers or as characters, with the zeros in front or without. */
export function printings(cells: number[], values?: Guess['values'], sign = ''): Guess[] {
  const highFirst = [...cells].reverse();
  const characters = highFirst.map((cell) => String.fromCharCode(48 + cell)).join('');
  const texts = [highFirst.join(''), characters].flatMap((text) => [text, text.replace(/^0+(?=.)/, '')]);
  return [...new Set(texts)].map((text) => ({ answer: sign + text, values }));
}

export function isOverflow({ kind, text = '' }: Crash): boolean {
  return kind === 'overflow' && !/long long|64/.test(text);
}

export const MOST_INT = 2 ** 31 - 1;
