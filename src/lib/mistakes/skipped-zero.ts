import { Dividend, isLess, takeAway } from '../routines/divide/dividend.ts';
import type { Digits } from '../digits/digits.ts';
import type { Machine } from '../routines/machine.ts';
import type { Routine } from '../routines/routine.ts';
import type { FaultyStep } from './step.ts';

export function* divide(m: Machine, a: Digits, b: Digits): Routine<Digits, FaultyStep> {
  const source = new Dividend(m, a, 0);
  const result = m.create();
  yield { kind: 'start', a, b, result };
  let rest = source.take(b);
  yield { kind: 'take', i: source.place, rest };
  for (;;) {
    let q = 0;
    while (!isLess(m, rest, b)) {
      const original = rest;
      q++;
      rest = takeAway(m, original, b);
      yield { kind: 'subtract', i: source.place, q, original, rest };
    }
    if (q > 0) result.growLow(q);
    yield { kind: q > 0 ? 'count' : 'skip', i: source.place, q };
    if (source.place === 0) return result;
    const x = source.bringDown(rest);
    yield { kind: 'bring-down', i: source.place, x };
  }
}
