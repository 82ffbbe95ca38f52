import { work } from '../engine.ts';
import {
  carryRow,
  columnsOf,
  topFirst,
  unitsFirst,
  type BoardRow,
  type SumStep,
  type SumSteps,
} from './board.ts';
import { rounded, roundsUp, SINGLE, toFloating, valueOfFloating, type Floating } from './floating.ts';

const WIDTH = SINGLE.significand;
/** The guard, round and sticky bits, which are enough to round as if nothing had been lost. */
const SPARE = 3;

/** Adds two numbers that are not negative as 32-bit floats: align, add, normalise, round. */
export function* addFloating(x: string, y: string): SumSteps {
  let [a, b] = [x, y].map((value) => toFloating(value, SINGLE));
  // A zero has no exponent worth aligning.
  if (x === '0') a = { ...a, exponent: y === '0' ? 0 : b.exponent };
  if (y === '0') b = { ...b, exponent: a.exponent };
  const carries = [0];
  const board = (sum?: Floating): Pick<SumStep, 'rows' | 'spare' | 'point'> => ({
    rows: [carryRow(carries), row('first', a), row('second', b), row('result', sum)],
    spare: SPARE,
    point: WIDTH + SPARE - 1,
  });
  const [heldA, heldB] = [a, b].map((held) => valueOfFloating(held, SINGLE));
  yield { key: 'lab.sum.float-start', values: { x: heldA, y: heldB }, ...board() };

  const exponent = Math.max(a.exponent, b.exponent);
  const places = Math.abs(a.exponent - b.exponent);
  [a, b] = [a, b].map((each) => shiftedRight(each, exponent - each.exponent));
  yield { key: places ? 'lab.sum.align' : 'lab.sum.aligned', values: { places }, ...board() };

  const columns = [...columnsOf(unitsFirst(a.bits), unitsFirst(b.bits), 2)];
  carries.push(...columns.map(({ out }) => out));
  let sum: Floating = { negative: false, bits: topFirst(columns.map(({ digit }) => digit)), exponent };
  yield { key: 'lab.sum.significands', ...board(sum) };
  carries.length = 0;

  if (sum.bits.length > WIDTH + SPARE) {
    sum = { ...sum, bits: squeezed(sum.bits), exponent: exponent + 1 };
    yield { key: 'lab.sum.normalise', ...board(sum) };
  }

  const cut = sum.bits.slice(WIDTH);
  const way = roundsUp(sum.bits.slice(0, WIDTH), cut) ? 'up' : 'down';
  const verdict = cut === '000' ? 'none' : cut === '100' ? (`tie-${way}` as const) : way;
  sum = rounded(sum, WIDTH);
  yield { key: `lab.sum.round-${verdict}`, values: { bits: cut }, ...board(sum) };

  const values = { sum: valueOfFloating(sum, SINGLE), truth: work(`${x} + ${y}`) };
  yield { key: values.sum === values.truth ? 'lab.sum.done' : 'lab.sum.float-done', values, ...board(sum) };
}

function shiftedRight(x: Floating, places: number): Floating {
  return { ...x, bits: squeezed('0'.repeat(places) + x.bits), exponent: x.exponent + places };
}

/** Fits bits to the register. Its last bit is sticky: it is 1 if any bit from there on was. */
function squeezed(bits: string): string {
  const last = WIDTH + SPARE - 1;
  return bits.slice(0, last).padEnd(last, '0') + (bits.includes('1', last) ? '1' : '0');
}

function row(role: BoardRow['role'], x?: Floating): BoardRow {
  if (!x) return { role, cells: [] };
  const cells = [...x.bits.padEnd(WIDTH + SPARE)].map((bit) => bit.trim());
  return { role, cells: cells.reverse(), exponent: x.exponent };
}
