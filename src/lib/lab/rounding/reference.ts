import { Fault } from '../../common/fault.ts';
import type { Options } from '../../common/options.ts';
import type { Outcome } from '../../expression/calculate.ts';
import { prepare, solve } from '../../expression/prepare.ts';
import { floatFormOf } from '../../language/float-form.ts';
import { work } from '../engine.ts';

/** The value that the others are judged by. */
export interface Reference {
  value: string;
  exact: boolean;
  /** False if it kept changing as its precision rose. */
  settled: boolean;
}

export const REFERENCE_DIGITS = 100;
const ATTEMPTS = [150, 300, 600, 1200];
const PATIENCE_MS = { fractions: 300, reference: 20_000 };
const KEPT: Options = { mode: 'float', precision: REFERENCE_DIGITS };

/** Gives up, at the next sign of progress, once the time is spent. */
export function solveWithin(ms: number, q: string, options: Options): Outcome {
  const deadline = performance.now() + ms;
  return solve(prepare(q, options), () => {
    if (performance.now() > deadline) throw new Fault('limit', 'lab.rounding.slow');
  });
}

/** Exact fractions cannot be fooled by cancellation, so they are tried first. */
export function referenceFor(q: string): Reference {
  try {
    const fraction = solveWithin(PATIENCE_MS.fractions, q, { mode: 'rational' }).value;
    return kept(solve(prepare(fraction, { mode: 'float', precision: ATTEMPTS[0] })));
  } catch (error) {
    if (!(error instanceof Fault) || error.problem.code === 'division-by-zero') throw error;
    return byAgreement(q);
  }
}

/** Doubles the precision until two runs agree. A zero that came of rounding may be all that cancellation left. */
function byAgreement(q: string): Reference {
  let last = { value: '', exact: false, settled: true };
  for (const precision of ATTEMPTS) {
    const next = kept(solveWithin(PATIENCE_MS.reference, q, { mode: 'float', precision }));
    if (next.exact || (next.value === last.value && floatFormOf(next.value).digits)) return next;
    last = next;
  }
  const isVanishing = floatFormOf(last.value).point < -ATTEMPTS.at(-2)!;
  return { value: isVanishing ? '0' : last.value, exact: false, settled: false };
}

function kept({ value, exact }: Outcome): Reference {
  const isShort = !/[1-9]/.test(floatFormOf(value).digits.slice(REFERENCE_DIGITS));
  const rounded = work(value, KEPT);
  return exact && isShort
    ? { value: rounded.replace(/\.?0*e/, 'e'), exact, settled: true }
    : { value: rounded, exact: false, settled: true };
}
