import type { Digits } from '../digits/digits.ts';
import type { Machine } from '../routines/machine.ts';
import type { Routine } from '../routines/routine.ts';
import type { FaultyStep } from './step.ts';

export function* loadAndAdd(m: Machine, cells: Digits, a: Digits, b: Digits): Routine<Digits, FaultyStep> {
  const length = a.length;
  for (let i = 0; i < length; i++) cells.at(i).write(a.at(i).read());
  yield { kind: 'start', cells, b, length };
  const sum = m.create();
  let carry = 0;
  for (let i = 0; i < length || i < b.length; i++) {
    const t = cells.at(i).read() + b.at(i).read() + carry;
    sum.growHigh(t % m.base);
    yield { kind: 'column', sum, i, x: cells.digitAt(i), y: b.digitAt(i), t, carry };
    carry = t >= m.base ? 1 : 0;
    if (carry) yield { kind: 'carry', i, t, carry };
  }
  if (carry) sum.growHigh(carry);
  if (carry) yield { kind: 'last-carry', i: sum.length - 1, carry };
  return sum;
}
