export type Clock = () => number;

/** The least and the most that the same work took, in milliseconds. */
export interface Timing {
  ms: number;
  slowestMs: number;
}

const MOST_BATCHES = 5;
/** A batch lasts this many ticks of the clock, but a long one is more likely to be interrupted. */
const BATCH = { ticks: 8, mostMs: 4 };

/** Browsers blur their clocks to as much as a millisecond, so quick work is timed in batches. */
export class Stopwatch {
  private readonly batchMs: number;

  constructor(private readonly now: Clock) {
    const tick = (): number => {
      const began = now();
      let time = began;
      while (time === began) time = now();
      return time - began;
    };
    this.batchMs = Math.min(BATCH.ticks * Math.min(tick(), tick(), tick()), BATCH.mostMs);
  }

  /** Other work on the machine only ever adds time, so the best batch is the truest. The worst says how true. */
  time(work: () => unknown, budget: number): Timing {
    const began = this.now();
    const times = [this.mean(work)];
    for (let i = 1; i < MOST_BATCHES && (i < 2 || this.now() - began < 4 * budget); i++) {
      times.push(this.mean(work));
    }
    return { ms: Math.min(...times), slowestMs: Math.max(...times) };
  }

  /** The mean time of one run, over at least `least` milliseconds. The clock is read ever more seldom. */
  mean(work: () => unknown, least = this.batchMs): number {
    const began = this.now();
    for (let runs = 1, check = 1; ; runs++) {
      work();
      if (runs < check) continue;
      const elapsed = this.now() - began;
      if (elapsed >= least) return elapsed / runs;
      check = Math.ceil(1.25 * runs);
    }
  }
}
