import type { Message } from '../../common/message.ts';
import type { Numeral } from '../../digits/digits.ts';
import { isNumeral } from '../../digits/figure.ts';
import { cellText } from '../../language/numerals.ts';
import { call, type Routine } from '../../routines/routine.ts';
import type { Moment } from '../../trace/moment.ts';
import { record } from '../../trace/record.ts';
import type { Timeline } from '../../trace/timeline.ts';
import type { Mistake, Returned, Runner } from './gallery.ts';

export interface Run {
  timeline: Timeline;
  /** The steps that are the routine's own, and not those of what it calls. */
  steps: number[];
  /** Empty for a number with no digits. */
  result: string;
}

/** A faulty routine and the true one, run on the same inputs. */
export interface Trial {
  inputs: number[];
  faulty: Run;
  right: Run;
  breaks: boolean;
}

export function tryOut(mistake: Mistake, inputs: number[]): Trial {
  const [faulty, right] = [mistake.faulty, mistake.right].map((runner) => run(mistake, runner, inputs));
  return { inputs, faulty, right, breaks: faulty.result !== right.result };
}

function run({ routine, options, whole, right }: Mistake, runner: Runner, inputs: number[]): Run {
  const name = whole && runner === right ? 'calculate' : routine;
  let result = '';
  const timeline = record('0', options ?? {}, {
    *routine(m) {
      // A faulty routine goes by the true one's name, though its steps only resemble the true ones.
      const body = runner(m, inputs) as Routine<Returned>;
      result = textOf(yield* call(name, body, { purpose: purposeOf(routine) }), m.base);
    },
  });
  const frames = Array.from({ length: timeline.length }, (_, index) => timeline.peek(index)!.frame);
  // A series may be summed again with more guard digits, and then it is the last time that counts.
  const last = Math.max(...frames.filter((frame) => frame.routine === routine).map((frame) => frame.id));
  return { timeline, result, steps: frames.flatMap((frame, index) => (frame.id === last ? [index] : [])) };
}

function purposeOf(routine: string): 'div' | undefined {
  return routine.startsWith('divide') ? 'div' : undefined;
}

function cellsIn(number: Numeral): number[] {
  return Array.from({ length: number.length }, (_, at) => number.digitAt(number.length - 1 - at));
}

/** Cells that are no digits are kept apart, since run together they could pass for the right answer. */
function textOf(returned: Returned, base: number): string {
  if (typeof returned !== 'object') return String(returned);
  const cells = cellsIn(returned);
  if (cells.some((cell) => cell < 0 || cell >= base)) return cells.join(' | ');
  return cells.map((cell, at) => cellText(cell, base, at > 0)).join('');
}

/** The moment of a run's nth step, or nothing once it has returned. It moves the run's timeline. */
export function seek({ timeline, steps }: Run, n: number): Moment | undefined {
  return n < steps.length ? timeline.seek(steps[n]) : undefined;
}

/** The first step at which the runs do different things, or hold different values under one name. */
export function partingOf({ faulty, right }: Trial): number {
  for (let n = 0; ; n++) {
    const [one, other] = [faulty, right].map((each) => seek(each, n));
    if (!one || !other) return n;
    const theirs = stateOf(other);
    if ([...stateOf(one)].some(([name, value]) => theirs.has(name) && theirs.get(name) !== value)) return n;
  }
}

function stateOf({ shown, step }: Moment): Map<string, string> {
  return new Map(
    Object.entries({ ...shown, ...step }).flatMap(([name, value]): [string, string][] => {
      if (isNumeral(value)) return [[name, String(cellsIn(value))]];
      return name === 'line' || typeof value === 'object' ? [] : [[name, String(value)]];
    }),
  );
}

/** The numbers that were typed, or what is wrong with them. */
export function readInputs({ inputs, ordered }: Mistake, typed: string[]): number[] | Message {
  const numbers = typed.map((text) => {
    const digits = text.normalize('NFKC').replace(/[\s_']|[,.](?=\d{3}\b)/g, '');
    return /^\d+$/.test(digits) ? Number(digits) : NaN;
  });
  const bad = inputs.find(({ least, most }, at) => !(numbers[at] >= least && numbers[at] <= most));
  if (bad) return { key: 'mistakes.range', values: { ...bad } };
  return ordered && numbers[0] < numbers[1] ? { key: 'mistakes.ordered' } : numbers;
}
