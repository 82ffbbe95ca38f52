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
    const low = (x * k + carry) % m.base;
    const high = (x * k + carry - low) / m.base;
    product.growHigh(low);
    yield { kind: 'column', i, x, k, carry, high, low };
    carry = high;
    if (carry) yield { kind: 'carry', i, x, k, carry, high, low };
  }
  if (carry > 0) product.growHigh(carry);
  if (carry > 0) yield { kind: 'last-carry', i: a.length, carry };
  return product;
}
