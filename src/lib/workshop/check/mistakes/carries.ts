import { calculate, type Checks, type Input } from '../checks.ts';
import { cellsIn, isOverflow, MOST_INT, printings, trimmed, type Guess, type Model } from './model.ts';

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
  'factorial-carry': ([n]) => [true, false].flatMap((keepsAll) => factorialWithOneCell(Number(n), keepsAll)),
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
  'swapped-carry': (input, _, checks) =>
    // A program swaps them in every column, or only where there is a carry.
    [0, 10].flatMap((least) => {
      let [carry, first] = [0, ''];
      const cells = columnsOf(input, checks).map((column) => {
        const t = column + carry;
        if (t >= least && t % 11 !== 0) first ||= String(t);
        carry = t >= least ? t % 10 : 0;
        return t >= least ? Math.floor(t / 10) : t;
      });
      const values = { t: first, digit: String(Number(first) % 10), carry: String(Math.floor(Number(first) / 10)) };
      return first ? printings(carry ? [...cells, carry] : cells, values) : [];
    }),
  'row-carry'([a, b], wanted) {
    const rowsOf = (long: string, short: string): string => {
      const rows = cellsIn(short).map((digit, shift) => {
        const cells = cellsIn(long);
        scale(cells, digit);
        return cells.reverse().join('') + '0'.repeat(shift);
      });
      return calculate(rows.join(' + '));
    };
    const width = a.length + b.length - 1;
    const sums = [rowsOf(a, b), rowsOf(b, a), wanted.slice(-width)];
    return sums.flatMap((sum) => [trimmed(sum), sum.padStart(width, '0')]).map((answer) => ({ answer }));
  },
  unshifted: ([a, b]) =>
    [
      [a, b],
      [b, a],
    ].map(([long, short]) => ({ answer: calculate(`${long} * (${[...short].join(' + ')})`) })),
  'product-overflow': (input) => [9, 8, 7, 6, 5].flatMap((width) => wrappedProduct(input, width)),
} satisfies Record<string, Model>;
