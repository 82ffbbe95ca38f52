import { Fault } from '../common/fault.ts';
import { LIMITS } from '../common/limits.ts';
import { CHOICES, type Choice } from '../common/options.ts';
import type { Digits } from '../digits/digits.ts';
import { isZero } from './cells.ts';
import { compare } from './compare.ts';
import type { Division } from './divide/dividend.ts';
import type { Machine } from './machine.ts';
import type { Method, Methods } from './method.ts';
import { MULTIPLY } from './multiply/methods.ts';
import { DIVIDE } from './divide/methods.ts';
import { ADD } from './add/methods.ts';
import { SUBTRACT } from './subtract/methods.ts';
import { call, type Routine, type Setting } from './routine.ts';

/** Whole-number arithmetic, by whichever methods the machine is set to. No operand is changed. */

export function add(m: Machine, a: Digits, b: Digits, setting?: Setting): Routine<Digits> {
  return run(m, 'add', ADD, a, b, 0, setting);
}

/** b must be at most a. */
export function subtract(m: Machine, a: Digits, b: Digits, setting?: Setting): Routine<Digits> {
  return run(m, 'subtract', SUBTRACT, a, b, 0, setting);
}

export function multiply(m: Machine, a: Digits, b: Digits, setting?: Setting): Routine<Digits> {
  return run(m, 'multiply', MULTIPLY, a, b, 0, setting);
}

/** Goes on for up to `zeros` places past the end of a, while something remains. */
export function divide(m: Machine, a: Digits, b: Digits, zeros = 0, setting?: Setting): Routine<Division> {
  checkDivisor(b);
  return run(m, 'divide', DIVIDE, a, b, zeros, setting);
}

export function compareWhole(m: Machine, a: Digits, b: Digits, setting?: Setting): Routine<number> {
  return call('compare', compare(m, a, b), setting);
}

export function checkDivisor(divisor: Digits): void {
  if (isZero(divisor)) throw new Fault('division-by-zero', 'error.division-by-zero');
}

type Verb = 'add' | 'subtract' | 'multiply' | 'divide';

function run<V extends Verb, Result>(
  m: Machine,
  verb: V,
  methods: Methods<Choice<V>, Result>,
  a: Digits,
  b: Digits,
  zeros: number,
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
