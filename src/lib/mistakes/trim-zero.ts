import type { Digits } from '../digits/digits.ts';
import type { Machine } from '../routines/machine.ts';
import type { Routine } from '../routines/routine.ts';
import type { FaultyStep } from './step.ts';

export function* subtract(m: Machine, a: Digits, b: Digits): Routine<Digits, FaultyStep> {
  const difference = m.create();
  let borrow = 0;
  yield { kind: 'start', a, b, difference, borrow };
  for (let i = 0; i < a.length; i++) {
    const x = a.at(i).read();
    const y = b.at(i).read();
    const t = x - y - borrow;
    if (t < 0) yield { kind: 'column', line: 'short', i, x, y, t, borrow };
    difference.growHigh(t < 0 ? t + m.base : t);
    if (t >= 0) yield { kind: 'column', i, x, y, t, borrow };
    borrow = t < 0 ? 1 : 0;
    if (borrow) yield { kind: 'borrow', i, x, y, t, borrow };
  }
  while (difference.length > 0 && difference.high().read() === 0) difference.dropHigh();
  if (difference.length < a.length) yield { kind: 'trim', zeros: a.length - difference.length };
  return difference;
}
