import { CODE_OF_ZERO } from '../../routines/load/text.ts';
import { work } from '../engine.ts';
import { bitsOfCell, fromBits, toBits, unpointed } from './bits.ts';
import { carryRow, columnsOf, topFirst, unitsFirst, type BoardRow, type SumSteps } from './board.ts';

/** Two numbers as whole numbers of the same unit, which is 10^−places. */
export interface Addends {
  a: string;
  b: string;
  places: number;
}

export function addendsOf(x: string, y: string): Addends {
  const places = Math.max(unpointed(x).places, unpointed(y).places);
  const [a, b] = [x, y].map((value) => work(`${value} * 10^${places}`));
  return { a, b, places };
}

/** The working of an addition in an encoding that holds whole numbers, cell by cell. */
class ColumnSum {
  readonly sum: number[] = [];
  readonly carries = [0];

  constructor(
    private readonly addends: Addends,
    readonly a: number[],
    readonly b: number[],
    private readonly spell?: (cell: number) => string,
  ) {}

  rows(...scratch: BoardRow[]): BoardRow[] {
    const row = (role: BoardRow['role'], cells: number[]): BoardRow =>
      this.spell
        ? { role, cells: cells.map(this.spell), glosses: cells.map(String) }
        : { role, cells: cells.map(String) };
    const { a, b, sum, carries } = this;
    return [carryRow(carries), row('first', a), row('second', b), ...scratch, row('result', sum)];
  }

  write(cell: number, carry: number): void {
    this.sum.push(cell);
    this.carries.push(carry);
  }

  *start(...scratch: BoardRow[]): SumSteps {
    const { a, b, places } = this.addends;
    const key = places ? 'lab.sum.start-places' : 'lab.sum.start';
    yield { key, values: { x: a, y: b, places }, rows: this.rows(...scratch) };
  }

  *finish(whole: string, ...scratch: BoardRow[]): SumSteps {
    const sum = work(`${whole}e-${this.addends.places}`);
    yield { key: 'lab.sum.done', values: { sum }, rows: this.rows(...scratch) };
  }
}

function inDecimal(addends: Addends, spell: (digit: number) => string): ColumnSum {
  return new ColumnSum(addends, unitsFirst(addends.a), unitsFirst(addends.b), spell);
}

/** A character's code is its digit plus 48, so the offset comes off before each sum and goes back on after. */
export function* addCharacters(addends: Addends): SumSteps {
  const w = inDecimal(addends, (digit) => String(digit + CODE_OF_ZERO));
  yield* w.start();
  for (const { i, x, y, t, carry, digit, out } of columnsOf(w.a, w.b, 10)) {
    const codes = [w.a, w.b].flatMap((cells) => (i < cells.length ? [cells[i] + CODE_OF_ZERO] : []));
    const values = { x, y, t, carry, sum: digit, code: digit + CODE_OF_ZERO, p: codes[0], q: codes[1] };
    const key = (['lab.sum.decode-none', 'lab.sum.decode-one', 'lab.sum.decode'] as const)[codes.length];
    yield { key, values, rows: w.rows(), at: i };
    w.write(digit, out);
    yield { key: out ? 'lab.sum.encode-carry' : 'lab.sum.encode', values, rows: w.rows(), at: i };
  }
  yield* w.finish(topFirst(w.sum));
}

export function* addUnpacked(addends: Addends): SumSteps {
  const w = inDecimal(addends, (digit) => `0${digit}`);
  yield* w.start();
  for (const { i, x, y, t, carry, digit, out } of columnsOf(w.a, w.b, 10)) {
    w.write(digit, out);
    const key = out ? 'lab.sum.byte-carry' : 'lab.sum.byte';
    yield { key, values: { x, y, t, carry, sum: digit }, rows: w.rows(), at: i };
  }
  yield* w.finish(topFirst(w.sum));
}

/** A nibble carries at 16 and a digit at 10, so a sum past 9 is pushed over the six codes between. */
export function* addPacked(addends: Addends): SumSteps {
  const w = inDecimal(addends, (nibble) => bitsOfCell(nibble, 4));
  const raw: string[] = [];
  const sixes: string[] = [];
  const scratch = (): BoardRow[] =>
    [raw, sixes].map((cells) => ({ role: 'scratch', cells: [...cells], added: cells === sixes }));
  yield* w.start(...scratch());
  for (let i = 0; i < w.a.length || i < w.b.length || w.carries[i]; i++) {
    const [x, y, carry] = [w.a[i] ?? 0, w.b[i] ?? 0, w.carries[i]];
    const t = x + y + carry;
    const values = { x, y, t, carry, bits: bitsOfCell(t, 4) };
    raw.push(values.bits);
    sixes.push('');
    if (t <= 9) {
      w.write(t, 0);
      yield { key: 'lab.sum.nibble', values, rows: w.rows(...scratch()), at: i };
      continue;
    }
    yield { key: 'lab.sum.nibble-over', values, rows: w.rows(...scratch()), at: i };
    const corrected = t + 6;
    sixes[i] = bitsOfCell(6, 4);
    w.write(corrected & 0b1111, corrected >> 4);
    const after = { t, corrected, bits: bitsOfCell(corrected, 5), sum: w.sum[i] };
    yield { key: 'lab.sum.six', values: after, rows: w.rows(...scratch()), at: i };
  }
  yield* w.finish(topFirst(w.sum), ...scratch());
}

export function* addBinary(addends: Addends): SumSteps {
  const w = new ColumnSum(addends, unitsFirst(toBits(addends.a)), unitsFirst(toBits(addends.b)));
  yield* w.start();
  for (const { i, x, y, t, carry, digit, out } of columnsOf(w.a, w.b, 2)) {
    w.write(digit, out);
    const values = { x, y, t, carry, sum: digit, bits: bitsOfCell(t, 2) };
    yield { key: out ? 'lab.sum.bit-carry' : 'lab.sum.bit', values, rows: w.rows(), at: i };
  }
  yield* w.finish(fromBits(topFirst(w.sum)));
}
