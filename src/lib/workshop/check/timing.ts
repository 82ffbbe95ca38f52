import type { RunOutcome } from '../program.ts';
import type { Remark } from '../words/index.ts';
import { limitsFor, MOST_SECONDS, type Input } from './checks.ts';
import type { Examiner, Trial } from './examiner.ts';
import { TIMED_STEP } from './inputs.ts';

/**
 * Numbers four times as long take a quadratic method 16 times as long, and Karatsuba's 9 times. A limit on that
 * growth is as fair to Python and to an old phone as to C++ on a new laptop, which no fixed time could be.
 */
const MOST_GROWTH = 12.5;
/** Shorter times are mostly noise. */
const LEAST_SECONDS = 1;
const TIMINGS = 3;

/** Holds each of a row of ever longer inputs to the time that the one before it took. */
export class Stopwatch {
  private before?: { input: Input; seconds: number };

  constructor(private readonly examiner: Examiner) {}

  async try(input: Input): Promise<{ trial: Trial; tooSlow?: Remark }> {
    if (!this.before) await this.warmUp();
    let run = await this.time(input, this.allowance);
    if (run.outcome.crash?.kind === 'loop' && this.before && this.allowance < MOST_SECONDS) {
      // The device may have grown busy since the run before.
      await this.warmUp();
      const again = await this.time(this.before.input, MOST_SECONDS);
      this.before.seconds = Math.max(this.before.seconds, await this.best(this.before.input, again.seconds));
      run = await this.time(input, this.allowance);
    }
    const trial = this.examiner.judge(input, run.outcome);
    if (trial.crash?.kind === 'loop') return { trial, tooSlow: this.remarkOn(input) };
    this.before = { input, seconds: trial.isRight ? await this.best(input, run.seconds) : run.seconds };
    return { trial };
  }

  /** The first timed run may have to compile the program again, and one after a stopped run to start a worker. */
  private async warmUp(): Promise<void> {
    await this.time(this.examiner.checks.sample, MOST_SECONDS);
  }

  /** One pause in a short run would let the next take far too long, so the best of a few counts. */
  private async best(input: Input, first: number): Promise<number> {
    const times = [first];
    while (times.length < TIMINGS && Math.min(...times) < LEAST_SECONDS)
      times.push((await this.time(input, MOST_SECONDS)).seconds);
    return Math.min(...times);
  }

  private get allowance(): number {
    const grown = (this.before?.seconds ?? Infinity) * MOST_GROWTH;
    return Math.min(Math.max(grown, LEAST_SECONDS), MOST_SECONDS);
  }

  private remarkOn([{ length: digits }]: Input): Remark {
    if (this.allowance === MOST_SECONDS)
      return { key: 'mistake.out-of-time', values: { digits, seconds: MOST_SECONDS } };
    return { key: 'mistake.too-slow', values: { digits, step: TIMED_STEP, growth: Math.floor(MOST_GROWTH) } };
  }

  private async time(input: Input, seconds: number): Promise<{ outcome: RunOutcome; seconds: number }> {
    const limits = { ...limitsFor(input.join(' '), this.examiner.checks), seconds };
    const start = performance.now();
    const outcome = await this.examiner.run(input, limits);
    return { outcome, seconds: (performance.now() - start) / 1000 };
  }
}
