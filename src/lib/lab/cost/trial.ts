import type { Digits } from '../../digits/digits.ts';
import { Watcher } from '../../digits/watched.ts';
import { add, compareWhole, divide, multiply, subtract } from '../../routines/arithmetic.ts';
import { Journal, Machine } from '../../routines/machine.ts';
import { finish } from '../../routines/routine.ts';
import type { Subject } from './form.ts';

export interface Counts {
  reads: number;
  writes: number;
  allocations: number;
  shifts: number;
  /** An estimate, for the operands and the result. */
  bytes: number;
}

/** As C++ lays them out on a 64-bit machine: an int, or an int and two pointers with padding. */
const BYTES = { cell: 4, node: 24 };

/** The cells of a number with this many decimal digits. The same seed gives the same number. */
export function operand(digits: number, base: number, seed: number): number[] {
  const random = (): number => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const size = digits / Math.log10(base);
  const lower = Math.ceil(size - 1e-9) - 1;
  const cells = Array.from({ length: lower }, () => Math.floor(random() * base));
  const top = base ** (size - lower) * (0.1 + 0.9 * random());
  return [...cells, Math.max(Math.floor(top), 1)];
}

/** One operation on two operands, ready to be run again and again. Its steps are never shown. */
export class Trial {
  readonly a: Digits;
  readonly b: Digits;
  private readonly m: Machine;

  constructor(
    private readonly subject: Subject,
    lengths: number[],
    watcher?: Watcher,
  ) {
    const { verb, method, base, layout } = subject;
    const options = { base, layout, [verb]: method };
    this.m = new Machine({ options, journal: new Journal(), watched: false, teaching: false, watcher });
    const [a, b] = lengths.map((digits, i) => this.m.create(operand(digits, base, 2 * digits + i)));
    const swaps = verb === 'subtract' && finish(compareWhole(this.m, a, b)) < 0;
    [this.a, this.b] = swaps ? [b, a] : [a, b];
  }

  /** Whether the method did not fit the operands, so that another one ran. */
  get gaveWay(): boolean {
    return this.m.journal.notes.length > 0;
  }

  run(): Digits[] {
    const { m, a, b } = this;
    const { verb } = this.subject;
    if (verb !== 'divide') return [finish({ add, subtract, multiply }[verb](m, a, b))];
    const { quotient, remainder } = finish(divide(m, a, b));
    return [quotient, remainder];
  }
}

export function count(subject: Subject, lengths: number[]): Counts {
  const watcher = new Watcher();
  const trial = new Trial(subject, lengths, watcher);
  // Making the operands is no part of the operation.
  Object.assign(watcher, new Watcher());
  const numbers = [trial.a, trial.b, ...trial.run()];
  const cells = numbers.reduce((sum, { length }) => sum + length + Number(subject.layout === 'prefixed'), 0);
  const { reads, writes, allocations, shifts } = watcher;
  const bytes = cells * (subject.layout === 'list' ? BYTES.node : BYTES.cell);
  return { reads, writes, allocations, shifts, bytes };
}
