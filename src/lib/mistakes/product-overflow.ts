import type { Digits } from '../digits/digits.ts';
import type { Machine } from '../routines/machine.ts';
import type { Routine } from '../routines/routine.ts';
import type { FaultyStep } from './step.ts';

export function* multiply(m: Machine, a: Digits, k: number): Routine<Digits, FaultyStep> {
  const product = m.create();
  let carry = 0;
  yield { kind: 'start', a, product, k, carry };
  for (let i = 0; i < a.length; i++) {
    const x = a.at(i).read();
    // As `int t` would hold it in C++.
    const t = (x * k + carry) | 0;
    const high = (t / m.base) | 0;
    const low = t - high * m.base;
    product.growHigh(low);
    yield { kind: 'column', i, x, k, carry, t, high, low };
    carry = high;
    if (carry) yield { kind: 'carry', i, carry };
  }
  if (carry) product.growHigh(carry);
  if (carry) yield { kind: 'last-carry', i: a.length, k, carry };
  return product;
}
