import type { Figure } from '../../digits/figure.ts';
import type { Machine } from '../../routines/machine.ts';
import { call, type Routine, type Step } from '../../routines/routine.ts';
import { magnitude, withScale, type Decimal } from '../decimal.ts';
import type { Rule } from '../rule.ts';
import { rootByDigits } from './digits.ts';
import { checkRootCost, rootMethodOf } from './methods.ts';
import { rootByNewton } from './newton.ts';
import { inFull } from '../functions/arithmetic.ts';

/** `shift` is how many decimal places the root's point moves. */
export type RootCutStep =
  | Step<'move-point', { original: Figure; a: Figure; n: number; shift: number }>
  | Step<'move-back', { result: Figure; shift: number }>;

/** Up to this degree, a root is found directly however many digits are wanted. */
export const LOW_DEGREE = 10;

/** A root with more zeros or digits than this before its point is worked out with the point moved. */
const FAR = 20;

/**
 * The n-th root of x > 0, cut one digit after the last that the rule keeps, and marked `rounded` if it goes
 * on. That digit and that mark are all that any way of rounding needs.
 *
 * Moving the point of x by n places moves that of its root by one, so a huge or tiny x is brought near 1.
 */
export function* cutRoot(m: Machine, rule: Rule, x: Decimal, n: number): Routine<Decimal, RootCutStep> {
  const method = rootMethodOf(m);
  const before = Math.floor((magnitude(m, x) - 1) / n) + 1;
  const moves = m.width && Math.abs(before) > FAR && (rule.mode === 'float' || method === 'newton');
  const cells = moves ? Math.floor((before - 1) / m.width) : 0;
  const shift = cells * m.width;
  const places = Math.max(placesWanted(rule, before) + shift, 0);
  const a = inFull(m, { ...x, scale: x.scale + n * cells });
  if (m.watched && shift) yield { kind: 'move-point', original: x, a, n, shift };
  checkRootCost(m, method, before - shift + places, n);
  const root = yield* method === 'digits'
    ? call('root-digits', rootByDigits(m, a, n, places))
    : call('root-newton', rootByNewton(m, a, n, places));
  const full = root.rounded && places ? withScale(m.unbounded, root, Math.ceil(places / m.width)) : root;
  const result = { ...full, scale: full.scale - cells };
  if (m.watched && shift) yield { kind: 'move-back', result, shift };
  return result;
}

function placesWanted({ mode, precision }: Rule, before: number): number {
  if (mode === 'integer') return 0;
  return mode === 'float' ? precision + 1 - before : Math.max(precision + 1, 1 - before);
}
