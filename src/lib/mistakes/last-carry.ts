import type { Digits } from '../digits/digits.ts';
import type { Machine } from '../routines/machine.ts';
import type { Routine } from '../routines/routine.ts';
import type { FaultyStep } from './step.ts';

export function* add(m: Machine, a: Digits, b: Digits): Routine<Digits, FaultyStep> {
  const sum = m.create();
  let carry = 0;
  yield { kind: 'start', a, b, sum, carry };
  for (let i = 0; i < a.length || i < b.length; i++) {
    const x = a.at(i).read();
    const y = b.at(i).read();
    const t = x + y + carry;
    sum.growHigh(t % m.base);
    yield { kind: 'column', i, x, y, t, carry };
    carry = t >= m.base ? 1 : 0;
    if (carry) yield { kind: 'carry', i, x, y, t, carry };
  }
  return sum;
}
