import { Fault } from '../common/fault.ts';
import { LIMITS } from '../common/limits.ts';
import { CHOICES, type Choice } from '../common/options.ts';
import type { Digits } from '../digits/digits.ts';
import type { Machine } from './machine.ts';
import { call, type Routine, type RoutineName, type Setting, type StepOf } from './routine.ts';

/** One way to do one operation. `zeros` is how far a division may go on past the end of a. */
interface MethodOf<R extends RoutineName, Result> {
  routine: R;
  run(m: Machine, a: Digits, b: Digits, zeros: number): Routine<Result, StepOf<R>>;
  /** Cell operations, roughly, for operands of these lengths. */
  cost(a: number, b: number, base: number): number;
  /** Without this, it takes any operands. */
  fits?(m: Machine, a: Digits, b: Digits): boolean;
}

export type Method<Result> = { [R in RoutineName]: MethodOf<R, Result> }[RoutineName];

/** All the ways to do one operation. */
export interface Methods<Name extends string, Result> {
  named: Record<Name, Method<Result>>;
  /** The one to use when none is named and nobody is being taught. */
  fastest(m: Machine, a: Digits, b: Digits, zeros: number): Name;
}

type Verb = 'add' | 'subtract' | 'multiply' | 'divide';

/** Does an operation by the method that the machine names, or else by the one taught first or the fastest. */
export function runMethod<V extends Verb, Result>(
  m: Machine,
  verb: V,
  methods: Methods<Choice<V>, Result>,
  a: Digits,
  b: Digits,
  zeros = 0,
  setting?: Setting,
): Routine<Result> {
  const unnamed = (): Choice<V> =>
    m.setup.teaching ? (CHOICES[verb][0] as Choice<V>) : methods.fastest(m, a, b, zeros);
  const named = m.options[verb] as Choice<V> | undefined;
  let method: Method<Result> | undefined = named && methods.named[named];
  if (method?.fits && !method.fits(m, a, b)) {
    m.journal.note({ key: `note.unfit.${verb as 'multiply' | 'divide'}`, values: { method: named! } });
    method = undefined;
  }
  method ??= methods.named[unnamed()];
  // A watched run stops when its timeline is full, so only an unwatched one can be too long.
  if (!m.watched && method.cost(a.length + zeros, b.length, m.base) > LIMITS.cellOperations) {
    throw new Fault('limit', 'error.limit-work', { limit: LIMITS.cellOperations });
  }
  return call(method.routine, method.run(m, a, b, zeros), setting);
}
