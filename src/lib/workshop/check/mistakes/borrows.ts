import { subtract as settleFromTheTop } from '../../../mistakes/borrow-order.ts';
import { finish } from '../../../routines/routine.ts';
import { cellsIn, digitsIn, machine, printings, type Guess, type Model, type Models } from './model.ts';

/** Changes the top number's cells, when column `i` has too little. It gives the digit to write there. */
type Borrow = (top: number[], i: number, y: number) => number;

/** Makes a model of a subtraction that is given the larger number first. */
function inOrder(subtract: (larger: string, smaller: string, sign: string) => Guess[]): Model {
  return ([a, b], wanted) => (wanted.startsWith('-') ? subtract(b, a, '-') : subtract(a, b, ''));
}

function byColumns(a: string, b: string, sign: string, borrow: Borrow): Guess[] {
  const [top, bottom] = [cellsIn(a), cellsIn(b)];
  let values: Guess['values'];
  for (let i = 0; i < bottom.length; i++) {
    const [x, y] = [top[i], bottom[i] ?? 0];
    if (x < y) values ??= { x: String(x), y: String(y) };
    top[i] = x < y ? borrow(top, i, y) : x - y;
  }
  return values ? printings(top.slice(0, a.length), values, sign) : [];
}

function borrowing(borrow: Borrow): Model {
  return inOrder((a, b, sign) => byColumns(a, b, sign, borrow));
}

/** A borrow that travels at most `reach` places, and leaves `last` in a zero that it finds there. */
function travelling(reach: number, last = 9): Borrow {
  return (top, i, y) => {
    let at = i + 1;
    for (; top[at] === 0 && at < i + reach; at++) top[at] = 9;
    top[at] = top[at] === 0 ? last : top[at] - 1;
    return top[i] + 10 - y;
  };
}

const rightly = travelling(Infinity);

export const BORROWS = {
  'smaller-from-larger': borrowing((top, i, y) => y - top[i]),
  'unpaid-borrow': borrowing((top, i, y) => top[i] + 10 - y),
  'zero-minus': borrowing((top, i, y) => (top[i] === 0 ? y : rightly(top, i, y))),
  'zero-to-nine': borrowing(travelling(1)),
  'short-borrow': [9, 0, -1].map((last) => borrowing(travelling(2, last))),
  'borrow-order': [
    inOrder((a, b, sign) =>
      printings(finish(settleFromTheTop(machine(), digitsIn(a), digitsIn(b))).cells(), {}, sign),
    ),
    borrowing(travelling(1, -1)),
  ],
  'subtract-by-length': ([a, b], wanted) =>
    a.length === b.length && wanted.startsWith('-') ? byColumns(a, b, '', rightly) : [],
} satisfies Models;
