import type { Machine } from '../../routines/machine.ts';
import { call, type Routine } from '../../routines/routine.ts';
import type { Decimal } from '../decimal.ts';
import { normalise } from '../normalise.ts';
import { cutRoot, LOW_DEGREE } from '../root/cut.ts';
import type { Rule } from '../rule.ts';
import { powerOf } from './raise.ts';

export function isLowRoot(p: number, q: number): boolean {
  return q <= LOW_DEGREE && p > 0 && p <= LOW_DEGREE;
}

/** x^(p/q) as the q-th root of x^p. A root of low degree is far quicker than two series, and needs no guard digits. */
export function* powerByRoot(m: Machine, rule: Rule, x: Decimal, p: number, q: number): Routine<Decimal> {
  const cut = yield* call('root-cut', cutRoot(m, rule, powerOf(m, x, p), q));
  return yield* normalise(m, rule, cut, Boolean(cut.rounded));
}
