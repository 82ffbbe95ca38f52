/** A learner's line as the timeline holds it. */
import type { Numeral } from '../../digits/digits.ts';
import type { Role } from '../../language/speaker.ts';
import type { Moment } from '../../trace/moment.ts';
import type { Register } from '../../trace/register.ts';
import type { Crash } from '../program.ts';

/** A number, another plain value, a pointer as the heap holds links, or never set. */
export type Plain = number | string | { link: number } | null;

/** One thing that a line did. An array is given by its level, and a node by its number in the heap. */
export type Fact =
  | { kind: 'enter' | 'return'; name: string }
  | { kind: 'value'; name: string; value: Plain; isFirst?: boolean }
  | { kind: 'cell'; level: number; index: number; before?: number }
  | { kind: 'holds' | 'cleared'; level: number }
  | { kind: 'shrunk'; level: number; length: number }
  | { kind: 'made' | 'node-value' | 'freed'; node: number }
  | { kind: 'link'; node: number; field: string; link: number }
  | { kind: 'printed'; text: string };

/** An index that stands on a row: a variable, or an expression such as `i+j`. */
export type Marker = [level: number, text: string, index: number];
export type Cell = [level: number, index: number];

/** Why the answer is wrong, and the step to go back to. */
export interface Blame {
  kind: 'wrong' | 'extra' | 'unprinted' | 'unwritten' | 'missing' | 'printed';
  step?: number;
  /** The array and index of the cell at fault. A node has neither. */
  name?: string;
  index?: number;
  wanted?: string;
  got?: string;
}

export interface ProgramStep {
  kind: 'line' | 'end';
  line: number;
  /** In the order of `Sight.names`. */
  values: Plain[];
  facts: Fact[];
  reads: Cell[];
  writes: Cell[];
  markers: Marker[];
  /** Only in the last step. */
  end?: { crash?: Crash; isCut: boolean; isRight?: boolean; blame?: Blame };
}

export interface Naming {
  /** As the running call spells it, or else a caller; and in short. */
  name: string;
  label: string;
  /** Its older name, if the call was handed it under a new one. */
  alias?: string;
}

export interface ShownArray<Cells = Register> extends Naming {
  level: number;
  role: Role;
  cells: Cells;
  isText: boolean;
  /** Whether only its first cells are in use. */
  isCut: boolean;
}

/** The most room that any step so far needs. */
export interface Room {
  rows: number;
  cells: number;
  label: number;
  characters: number;
  nodes: number;
}

/** What most lines leave as it is, and so is written down only when it changes. */
export interface Sight<Cells extends Numeral = Register> {
  call: string;
  names: string[];
  arrays: ShownArray<Cells>[];
  /** The callers' pointers, outermost first, after which lists are named. */
  holders: [name: string, link: number][];
  heap: Cells;
  /** Character codes. */
  output: Cells;
  room: Room;
}

/** The timeline keeps any plain data, but its types know only the engine's routines. */
export function viewOf(moment: Moment): { step: ProgramStep; sight: Sight } {
  return { step: moment.step as unknown as ProgramStep, sight: moment.shown as unknown as Sight };
}

/** Pictures take their scale from the whole run. */
export function roomOf(moment: Moment): Room {
  return viewOf(moment.at(moment.run.length - 1) ?? moment).sight.room;
}

export function linkIn(value: Plain): number | undefined {
  return typeof value === 'object' ? value?.link : undefined;
}

export const ROLES: Role[] = ['first', 'second', 'result', 'carry'];

/** A cell that was never set holds NaN, and has no text. A character keeps its quotes, since '7' is not 7. */
export function cellTextOf(value: number, isText = false): string | undefined {
  if (Number.isNaN(value)) return undefined;
  return isText && value >= 32 && value < 127
    ? `'${String.fromCharCode(value)}'`
    : String(value).replace('-', '−');
}
