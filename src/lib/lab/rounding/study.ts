import { Fault, type Problem } from '../../common/fault.ts';
import type { Options } from '../../common/options.ts';
import { prepare } from '../../expression/prepare.ts';
import { floatFormOf } from '../../language/float-form.ts';
import { work } from '../engine.ts';
import type { Reports } from '../report.ts';
import { exactDouble, inDoubles } from './double.ts';
import { PRECISIONS, type RoundingSettings } from './form.ts';
import { REFERENCE_DIGITS, referenceFor, solveWithin, type Reference } from './reference.ts';

export type Kind = 'float' | 'fixed' | 'double';

export interface Verdict {
  value: string;
  /** As a part of the reference, unless that is zero. Missing if it is too small for the reference to show. */
  error?: string;
  /** Digits whose unit is below ten to this power are wrong. */
  wrongBelow: number;
  /** How many significant digits are right. */
  right: number;
}

export interface Row {
  kind: Kind;
  precision?: number;
  verdict?: Verdict;
  problem?: Problem;
}

export interface Study {
  q: string;
  reference: Reference;
  rows: Row[];
}

export interface Errors {
  precision: number;
  studies: Study[];
}

/** For all the precisions of one mode. The one that the answer speaks of goes first. */
const BUDGET_MS = 20_000;
const KINDS = ['float', 'fixed'] as const;

export function* studyRounding(settings: RoundingSettings): Reports<Errors> {
  const featured = Number(settings.precision);
  const precisions = [...new Set([featured, ...PRECISIONS])];
  const rule = { rounding: settings.rounding, power: settings.power } as Options;
  const studies = [settings.q, ...(settings.versus.trim() ? [settings.versus] : [])].map(begin);
  const result = { precision: featured, studies };
  let done = 0;
  for (const mode of KINDS) {
    for (const study of studies) {
      const deadline = performance.now() + BUDGET_MS;
      for (const precision of precisions) {
        const ms = deadline - performance.now();
        study.rows.push({ kind: mode, precision, ...attempt(study, ms, { ...rule, mode, precision }) });
        yield { result, progress: ++done / (KINDS.length * studies.length * precisions.length) };
      }
    }
  }
}

function begin(q: string): Study {
  const reference = referenceFor(q);
  const x = inDoubles(prepare(q, {}).reading.tokens);
  const double: Row = Number.isFinite(x)
    ? { kind: 'double', verdict: compareWithReference(exactDouble(x), reference) }
    : { kind: 'double', problem: { code: 'limit', key: 'lab.rounding.lost', values: { value: String(x) } } };
  return { q, reference, rows: [double] };
}

/** A low precision may fail where a high one does not, as when a divisor rounds to zero. */
function attempt({ q, reference }: Study, ms: number, options: Options): Partial<Row> {
  try {
    if (ms <= 0) throw new Fault('limit', 'lab.rounding.slow');
    const { value, exact } = solveWithin(ms, q, options);
    return { verdict: compareWithReference(value, exact ? { value, exact, settled: true } : reference) };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return { problem: error.problem };
  }
}

/** A digit is wrong if the error is at least one unit in its place, so 0.667 is right for 2/3. */
export function compareWithReference(value: string, reference: Reference): Verdict {
  const { digits, point } = floatFormOf(value);
  // Beyond the last digit of a rounded reference, a difference would be the reference's own error.
  const precision = REFERENCE_DIGITS + (reference.exact ? Math.min(digits.length, 2000) : 0);
  const difference = work(`(${value}) - (${reference.value})`, { mode: 'float', precision }).replace(
    /^-/,
    '',
  );
  const gap = floatFormOf(difference);
  if (!gap.digits) {
    return reference.exact
      ? { value, error: '0', wrongBelow: -Infinity, right: digits.length }
      : { value, wrongBelow: -Infinity, right: Math.min(digits.length, REFERENCE_DIGITS) };
  }
  const whole = floatFormOf(reference.value).digits ? reference.value.replace(/^-/, '') : '1';
  const ratio = work(`${difference} / ${whole}`, { mode: 'float', precision: 20 });
  const error = work(ratio, { mode: 'float', precision: 3 });
  const right = digits ? Math.min(Math.max(point - gap.point, 0), digits.length) : 0;
  return { value, error, wrongBelow: gap.point, right };
}
