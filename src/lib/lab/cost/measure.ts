import { KARATSUBA_LEAF } from '../../routines/multiply/karatsuba.ts';
import type { Reports } from '../report.ts';
import { LENGTHS, MOST_SERIES, PAIRS, REPEATS, subjectsOf, type CostSettings, type Subject } from './form.ts';
import { Stopwatch, type Clock, type Timing } from './stopwatch.ts';
import { count, Trial, type Counts } from './trial.ts';

/** Its times are for one operation; on the pairs, for a thousand. */
export interface Run extends Timing {
  /** The length that the plots go by, or which of the pairs this is. */
  size: number;
  /** Of the two operands, in decimal digits. */
  lengths: number[];
  /** Karatsuba's method leaves short operands to convolution, so such a run says nothing of it. */
  unsplit: boolean;
  counts?: Counts;
}

export interface Series extends Subject {
  runs: Run[];
  stopped?: 'slow' | 'unfit';
}

export interface Costs {
  pairs: boolean;
  series: Series[];
}

const WARM_UP = { digits: 100, ms: 25 };
/** A machine integer in every base. */
const SMALL_DIGITS = 4;
/** A thousand runs may take this many times the budget of one. */
const PAIRS_ALLOWANCE = 100;

/** Every time is taken before any count, since code that has run with a watcher stays slower afterward. */
export function* measureCosts(settings: CostSettings, now: Clock = () => performance.now()): Reports<Costs> {
  const budget = Number(settings.budget);
  const pairs = settings.sizes === 'pairs';
  const sizes = pairs ? [...PAIRS.keys()] : LENGTHS;
  const series = subjectsOf(settings)
    .slice(0, MOST_SERIES)
    .map((subject): Series => ({ ...subject, runs: [] }));
  const result = { pairs, series };
  const watch = new Stopwatch(now);
  for (const each of series) {
    const trial = new Trial(each, lengthsFor(each, WARM_UP.digits));
    watch.mean(() => trial.run(), WARM_UP.ms);
  }

  function time(each: Series, size: number): void {
    if (each.stopped) return;
    const lengths = pairs ? PAIRS[size] : lengthsFor(each, size);
    const trial = new Trial(each, lengths);
    const timing = pairs ? timeRepeats(watch, trial, budget) : watch.time(() => trial.run(), budget);
    const unsplit = each.method === 'karatsuba' && trial.b.length <= KARATSUBA_LEAF;
    if (trial.gaveWay) each.stopped = 'unfit';
    else if (!timing || (!pairs && timing.ms > budget)) each.stopped = 'slow';
    if (!trial.gaveWay && timing) each.runs.push({ size, lengths, ...timing, unsplit });
  }

  /** The first runs were made while the browser was still compiling, so the quick ones get a second turn. */
  function timeAgain(each: Series, size: number): void {
    const run = each.runs.find((timed) => timed.size === size);
    if (!run || run.ms > budget) return;
    const trial = new Trial(each, run.lengths);
    const again = pairs ? timeRepeats(watch, trial, budget) : watch.time(() => trial.run(), 0);
    if (!again) return;
    run.ms = Math.min(run.ms, again.ms);
    run.slowestMs = Math.max(run.slowestMs, again.slowestMs);
  }

  function tally(each: Series, size: number): void {
    const run = each.runs.find((timed) => timed.size === size);
    if (run) run.counts = count(each, run.lengths);
  }

  const passes = [time, timeAgain, tally];
  let done = 0;
  for (const pass of passes) {
    for (const size of sizes) {
      for (const each of series) pass(each, size);
      yield { result, progress: ++done / (passes.length * sizes.length) };
    }
  }
}

/** A dividend is twice as long as its divisor, so that the quotient grows with them. */
function lengthsFor({ verb, method }: Subject, digits: number): number[] {
  if (method === 'small' || method === 'short') return [digits, SMALL_DIGITS];
  return [verb === 'divide' ? 2 * digits : digits, digits];
}

/** The time for a thousand runs, or nothing if they would pass the allowance. */
function timeRepeats(watch: Stopwatch, trial: Trial, budget: number): Timing | undefined {
  if (watch.time(() => trial.run(), budget).ms * REPEATS > budget * PAIRS_ALLOWANCE) return undefined;
  return watch.time(() => {
    for (let i = 0; i < REPEATS; i++) trial.run();
  }, budget);
}
