import { trim } from '../routines/cells.ts';
import type { Digits } from '../digits/digits.ts';
import type { Machine } from '../routines/machine.ts';
import type { Routine } from '../routines/routine.ts';
import type { FaultyStep } from './step.ts';

export function* subtract(m: Machine, a: Digits, b: Digits): Routine<Digits, FaultyStep> {
  const difference = m.copy(a);
  yield { kind: 'start', a, b, difference };
  for (let i = 0; i < b.length; i++) {
    const x = difference.at(i).read();
    const y = b.at(i).read();
    difference.at(i).write(x - y);
    yield { kind: 'column', i, x, y, t: x - y };
  }
  for (let i = a.length - 1; i >= 0; i--) {
    if (i === a.length - 1) yield { kind: 'second-pass' };
    const t = difference.at(i).read();
    if (t >= 0) yield { kind: 'keep', i, t };
    if (t >= 0) continue;
    const next = difference.at(i + 1).read() - 1;
    difference.at(i).write(t + m.base);
    difference.at(i + 1).write(next);
    yield { kind: 'borrow', i, t, digit: t + m.base, next };
  }
  trim(difference);
  if (difference.length < a.length) yield { kind: 'trim', zeros: a.length - difference.length };
  return difference;
}
