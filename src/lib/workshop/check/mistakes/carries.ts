import { calculate, type Checks, type Input } from '../checks.ts';
import {
  cellsIn,
  isOverflow,
  MOST_INT,
  printings,
  trimmed,
  type Guess,
  type Model,
  type Models,
} from './model.ts';

/** What each column comes to before any carry, in a sum or in a product by a small number. */
function columnsOf([a, b]: Input, { items }: Checks): number[] {
  const [x, y] = [cellsIn(a), cellsIn(b)];
  if (items[1].kind === 'small') return x.map((digit) => digit * Number(b));
  return (x.length > y.length ? x : y).map((_, i) => (x[i] ?? 0) + (y[i] ?? 0));
}

/** The places before the point in the longest number that is kept as digits. */
function widthOf(input: Input, { items }: Checks): number {
  return Math.max(1, ...input.map((text, i) => ('digits' in items[i] ? /\d+/.exec(text)![0].length : 0)));
}

/** The answer with only `width` places before the point, and the digits that this loses. */
function cutTo(width: number, wanted: string): { answers: string[]; lost: string } {
  const [, sign, whole, fraction] = /^(-?)(\d+)(.*)/.exec(wanted)!;
  const kept = whole.slice(-width) + fraction;
  const answers = [sign + kept, trimmed(sign + kept), ...(/[1-9]/.test(kept) ? [] : [trimmed(kept)])];
  return { answers, lost: whole.slice(0, -width) };
}

/** Multiplies cells in place, and gives the last carry. */
function scale(cells: number[], k: number): number {
  let carry = 0;
  cells.forEach((cell, i) => {
    cells[i] = (cell * k + carry) % 10;
    carry = Math.floor((cell * k + carry) / 10);
  });
  return carry;
}

/** A factorial whose last carry takes one cell, which holds all of it or only its last digit. */
function factorialWithOneCell(n: number, keepsAll: boolean): Guess[] {
  const cells = [1];
  let long = 0;
  for (let k = 2; k <= n; k++) {
    if (cells.at(-1)! * k > MOST_INT) return [{ crash: isOverflow, values: { carry: String(long) } }];
    const carry = scale(cells, k);
    if (carry > 9 && !long) long = carry;
    if (carry > 0) cells.push(keepsAll ? carry : carry % 10);
  }
  return long ? printings(cells, { carry: String(long) }) : [];
}

/** A product in wide cells, where each cell product wraps round as an `unsigned` does. */
function wrappedProduct([a, b]: Input, width: number): Guess[] {
  const [x, y] = [cellsIn(a, width), cellsIn(b, width)];
  const [top, other] = [x, y].map((cells) => cells.reduce((most, cell) => Math.max(most, cell)));
  if (top * other <= MOST_INT) return [];
  const values = { x: String(top), y: String(other), product: calculate(`${top} * ${other}`) };
  const cells = new Array<number>(x.length + y.length).fill(0);
  x.forEach((first, i) => {
    let carry = 0;
    y.forEach((second, j) => {
      const t = (Math.imul(first, second) + cells[i + j] + carry) >>> 0;
      [cells[i + j], carry] = [t % 10 ** width, Math.floor(t / 10 ** width)];
    });
    cells[i + y.length] = carry;
  });
  const padded = cells.reverse().map((cell) => String(cell).padStart(width, '0'));
  return [
    { crash: isOverflow, values },
    { answer: trimmed(padded.join('')), values },
  ];
}

/** Adds, and swaps the digit and the carry of any column that comes to `least` or more. */
function swappingFrom(least: number): Model {
  return (input, _, checks) => {
    let carry = 0;
    let values: Guess['values'];
    const cells = columnsOf(input, checks).map((column) => {
      const t = column + carry;
      const [low, high] = [t % 10, Math.floor(t / 10)];
      if (t >= least && low !== high) values ??= { t, digit: low, carry: high };
      carry = t >= least ? low : high;
      return t >= least ? high : low;
    });
    return values ? printings(carry ? [...cells, carry] : cells, values) : [];
  };
}

function eitherWayRound(multiply: (a: string, b: string) => Guess[]): Model[] {
  return [([a, b]) => multiply(a, b), ([a, b]) => multiply(b, a)];
}

function rowsWithoutLastCarry(a: string, b: string): Guess[] {
  const rows = cellsIn(b).map((digit, shift) => {
    const cells = cellsIn(a);
    scale(cells, digit);
    return cells.reverse().join('') + '0'.repeat(shift);
  });
  return printings(cellsIn(calculate(rows.join(' + ')).padStart(a.length + b.length - 1, '0')));
}

export const CARRIES = {
  'last-carry'(input, wanted, checks) {
    const { answers, lost } = cutTo(widthOf(input, checks), wanted);
    return lost ? answers.map((answer) => ({ answer, values: { carry: lost } })) : [];
  },
  'long-carry'(input, wanted, checks) {
    const width = widthOf(input, checks);
    const carry = cutTo(width, wanted).lost;
    if (carry.length < 2) return [];
    const low = cellsIn(wanted).slice(0, width);
    return [Number(carry), Number(carry) % 10].flatMap((top) => printings([...low, top], { carry }));
  },
  'factorial-carry': [true, false].map(
    (keepsAll): Model =>
      ([n]) =>
        factorialWithOneCell(Number(n), keepsAll),
  ),
  'dropped-carry'(input, _, checks) {
    const columns = columnsOf(input, checks);
    const t = columns.find((column) => column > 9);
    if (t === undefined) return [];
    const digits = columns.map((column) => column % 10);
    const values = { t: String(t), carry: String(Math.floor(t / 10)) };
    return [digits, [...digits.slice(0, -1), columns.at(-1)!]].flatMap((cells) => printings(cells, values));
  },
  'whole-column'(input, _, checks) {
    const columns = columnsOf(input, checks);
    const t = columns.find((column) => column > 9);
    return t === undefined ? [] : printings(columns, { t: String(t) });
  },
  // A program swaps them in every column, or only where there is a carry.
  'swapped-carry': [0, 10].map(swappingFrom),
  'row-carry': [
    ...eitherWayRound(rowsWithoutLastCarry),
    ([a, b], wanted) => printings(cellsIn(wanted).slice(0, a.length + b.length - 1)),
  ],
  unshifted: eitherWayRound((a, b) => [{ answer: calculate(`${a} * (${[...b].join(' + ')})`) }]),
  'product-overflow': [9, 8, 7, 6, 5].map(
    (width): Model =>
      (input) =>
        wrappedProduct(input, width),
  ),
} satisfies Models;
