import type { Machine } from '../../routines/machine.ts';
import type { Routine, Step } from '../../routines/routine.ts';
import type { Decimal } from '../decimal.ts';
import type { Rule } from '../rule.ts';
import { gcd } from './gcd.ts';
import { factorialOf, fallingOf } from './long-products.ts';
import { power } from './power.ts';
import { root } from './root.ts';
import { round } from './round.ts';
import { e, exp, ln, pi } from './transcendental.ts';

export interface NumberFunction {
  /** The name of its file. */
  routine: string;
  run(m: Machine, rule: Rule, ...operands: Decimal[]): Routine<Decimal, Step>;
}

/** Everything that is built from the four operations, by the name of its token. */
export const FUNCTIONS = {
  power: { routine: 'power', run: power },
  sqrt: { routine: 'root', run: root },
  root: { routine: 'root', run: root },
  factorial: { routine: 'long-products', run: factorialOf },
  falling: { routine: 'long-products', run: fallingOf },
  gcd: { routine: 'gcd', run: gcd },
  round: { routine: 'round', run: round },
  e: { routine: 'transcendental', run: e },
  pi: { routine: 'transcendental', run: pi },
  exp: { routine: 'transcendental', run: exp },
  ln: { routine: 'transcendental', run: ln },
} satisfies Record<string, NumberFunction>;
