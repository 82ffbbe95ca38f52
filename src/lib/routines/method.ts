import type { Digits } from '../digits/digits.ts';
import type { Machine } from './machine.ts';
import type { Routine, RoutineName, StepOf } from './routine.ts';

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
