import { call, finish, just, type Routine } from '../../routines/routine.ts';
import type { Machine } from '../../routines/machine.ts';
import { whole, type Decimal } from '../decimal.ts';
import { powerBySquaring } from './squaring.ts';
import { exact, type Arithmetic } from '../functions/arithmetic.ts';

/** x^n for a whole n ≥ 1, as one part of some other working. */
export function raise(work: Arithmetic, x: Decimal, n: number): Routine<Decimal> {
  if (n <= 2) return n === 1 ? just(x) : work.multiply(x, x);
  const title = { name: 'power', operands: [x, whole(work.m, n)] };
  return call('power-squaring', powerBySquaring(work, { ...x, rounded: false }, n), { title });
}

/** x^n for a whole n ≥ 0, exactly and unseen. */
export function powerOf(m: Machine, x: Decimal | number, n: number): Decimal {
  if (n === 0) return whole(m.scratch, 1);
  return finish(raise(exact(m.scratch), typeof x === 'number' ? whole(m.scratch, x) : x, n));
}
