import type { Digits } from '../digits/digits.ts';
import type { Routine } from '../routines/routine.ts';
import type { FaultyStep } from './step.ts';

export function* compare(a: Digits, b: Digits): Routine<number, FaultyStep> {
  yield { kind: 'start', a, b };
  let order = Math.sign(a.length - b.length);
  yield { kind: 'lengths', longer: order };
  if (order !== 0) return order;
  for (let i = a.length - 1; i >= 0; i--) {
    const x = a.at(i).read();
    const y = b.at(i).read();
    if (x !== y) order = x < y ? -1 : 1;
    yield { kind: 'column', i, x, y, order };
  }
  return order;
}
