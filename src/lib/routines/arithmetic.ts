import { Fault } from '../common/fault.ts';
import type { Digits } from '../digits/digits.ts';
import { isZero } from './cells.ts';
import { compare } from './compare.ts';
import type { Division } from './divide/dividend.ts';
import type { Machine } from './machine.ts';
import { runMethod } from './method.ts';
import { MULTIPLY } from './multiply/methods.ts';
import { DIVIDE } from './divide/methods.ts';
import { ADD } from './add/methods.ts';
import { SUBTRACT } from './subtract/methods.ts';
import { call, type Routine, type Setting } from './routine.ts';

/** Whole-number arithmetic, by whichever methods the machine is set to. No operand is changed. */

export function add(m: Machine, a: Digits, b: Digits, setting?: Setting): Routine<Digits> {
  return runMethod(m, 'add', ADD, a, b, 0, setting);
}

/** b must be at most a. */
export function subtract(m: Machine, a: Digits, b: Digits, setting?: Setting): Routine<Digits> {
  return runMethod(m, 'subtract', SUBTRACT, a, b, 0, setting);
}

export function multiply(m: Machine, a: Digits, b: Digits, setting?: Setting): Routine<Digits> {
  return runMethod(m, 'multiply', MULTIPLY, a, b, 0, setting);
}

/** Goes on for up to `zeros` places past the end of a, while something remains. */
export function divide(m: Machine, a: Digits, b: Digits, zeros = 0, setting?: Setting): Routine<Division> {
  checkDivisor(b);
  return runMethod(m, 'divide', DIVIDE, a, b, zeros, setting);
}

export function compareWhole(m: Machine, a: Digits, b: Digits, setting?: Setting): Routine<number> {
  return call('compare', compare(m, a, b), setting);
}

export function checkDivisor(divisor: Digits): void {
  if (isZero(divisor)) throw new Fault('division-by-zero', 'error.division-by-zero');
}
