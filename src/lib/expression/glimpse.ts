import type { Figure } from '../digits/figure.ts';
import type { Title } from '../routines/routine.ts';
import type { Token } from './token.ts';

/** The part of a long list that a step carries, so that a step's size never depends on the expression's. */
export interface Glimpse<Item> {
  items: Item[];
  /** The index of the first item, and the length of the whole list. */
  from: number;
  total: number;
}

/** A token as it is drawn. `id` is its index in the expression. */
export interface Chip {
  id: number;
  type: Token['type'];
  text: string;
}

const REACH = 24;
const LONGEST_TEXT = 40;

/** The items around an index, or else the last ones. */
export function glimpse<Item, Seen>(
  list: Item[],
  see: (item: Item) => Seen,
  around = list.length,
): Glimpse<Seen> {
  const from = Math.max(Math.min(around - REACH, list.length - 2 * REACH), 0);
  return { items: list.slice(from, from + 2 * REACH).map(see), from, total: list.length };
}

/** Returns a way to draw each of these tokens. */
export function chipsOf(tokens: Token[]): (token: Token) => Chip {
  let ids: Map<Token, number> | undefined;
  return (token) => {
    ids ??= new Map(tokens.map((each, id) => [each, id]));
    const { type, text } = token;
    return {
      id: ids.get(token)!,
      type,
      text: text.length > LONGEST_TEXT ? `${text.slice(0, 8)}…${text.slice(-8)}` : text,
    };
  };
}

/** `i` is the token being read, and `moved` is the one that this step moves. */
export interface Yard {
  i: number;
  tokens: Glimpse<Chip>;
  stack: Glimpse<Chip>;
  queue: Glimpse<Chip>;
  moved?: Chip;
}

/** Returns a way to take a picture of the shunting-yard's three lists as they then stand. */
export function observer(
  tokens: Token[],
  stack: Token[],
  queue: Token[],
): (i: number, moved?: Token) => Yard {
  const chip = chipsOf(tokens);
  return (i, moved) => ({
    i,
    tokens: glimpse(tokens, chip, i),
    stack: glimpse(stack, chip),
    queue: glimpse(queue, chip),
    moved: moved && chip(moved),
  });
}

/** `i` is the index in the queue of the token being done. */
export interface Evaluation {
  i: number;
  tokens: Glimpse<Chip>;
  queue: Glimpse<Chip>;
  values: Glimpse<Figure>;
}

/** Likewise, for postfix evaluation. */
export function evaluationObserver(
  tokens: Token[],
  queue: Token[],
): (i: number, values: Figure[]) => Evaluation {
  const chip = chipsOf(tokens);
  return (i, values) => ({
    i,
    tokens: glimpse(tokens, chip, chip(queue[Math.max(i, 0)]).id),
    queue: glimpse(queue, chip, i),
    values: glimpse(values, (value) => value),
  });
}

export interface OnShow {
  title: Title;
  a: Figure | null;
  b: Figure | null;
  result: Figure | null;
}

/** The fields that put an operator's operands and result on show, and take away those of the one before. */
export function onShow(name: string, operands: Figure[], result: Figure | null): OnShow {
  return { title: { name, operands }, a: operands[0] ?? null, b: operands[1] ?? null, result };
}
