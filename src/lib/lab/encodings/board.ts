import type { Message } from '../../common/message.ts';
import type { Role } from '../../language/speaker.ts';
import { addWithCarry, type AddCarryStep } from '../../routines/add/carry.ts';
import { machineIn } from './bits.ts';

/** One line of an addition. Its cells are units first, and an empty one is blank. */
export interface BoardRow {
  role: Role | 'scratch';
  cells: string[];
  /** Whether it is added to the row above. */
  added?: boolean;
  /** What each cell stands for, written under it. */
  glosses?: string[];
  /** The power of two that the row is multiplied by. */
  exponent?: number;
}

/** A sentence, and the addition as it then stands. Values named x, y, carry and sum wear their rows' colours. */
export interface SumStep extends Message {
  rows: BoardRow[];
  /** The column being worked on. */
  at?: number;
  /** How many of the lowest columns lie outside what is stored. */
  spare?: number;
  /** How many columns lie after the point. */
  point?: number;
}

export type SumSteps = Generator<SumStep, void, undefined>;

export interface Column {
  i: number;
  x: number;
  y: number;
  t: number;
  carry: number;
  /** What the routine wrote in this column, and what it carried out of it. */
  digit: number;
  out: number;
}

/** The columns of an addition, as the routine on the stage works them. A last carry is a column of its own. */
export function* columnsOf(a: number[], b: number[], base: number): Generator<Column, void, undefined> {
  const m = machineIn(base, true);
  let written: (place: number) => number = () => 0;
  for (const step of addWithCarry(m, m.create([...a]), m.create([...b])) as Iterable<AddCarryStep>) {
    if (step.kind === 'start') written = (place) => step.sum.digitAt(place);
    if (step.kind === 'column') yield { ...step, digit: written(step.i), out: Number(step.t >= base) };
    if (step.kind === 'last-carry') yield { ...step, x: 0, y: 0, t: 1, digit: written(step.i), out: 0 };
  }
}

export function unitsFirst(digits: string): number[] {
  return [...digits].map(Number).reverse();
}

export function topFirst(cells: number[]): string {
  return [...cells].reverse().join('');
}

export function carryRow(carries: number[]): BoardRow {
  return { role: 'carry', cells: carries.map((carry) => (carry ? '1' : '')) };
}
