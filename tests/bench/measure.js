/** A run that is foreseen to take longer than this is skipped. */
export const PATIENCE_MS = 20_000;
const MOST_RUNS = 25;
const BUDGET_MS = 1500;
const DOUBLINGS = 6;
/** A run shorter than this says too little about how the time grows. */
const TELLING_MS = 100;

function time(task) {
  const start = performance.now();
  const answer = task();
  return { ms: performance.now() - start, answer };
}

/** Works up to a size by doubling, which warms the code up, and foresees how long the full size will take. */
export function foresee(taskOf, size) {
  let [before, foreseen] = [Infinity, 0];
  for (let left = DOUBLINGS; left > 0; left--) {
    const { ms } = time(taskOf(Math.ceil(size / 2 ** left)));
    foreseen = ms * Math.min(Math.max(ms / before, 2), 8) ** left;
    if (ms > TELLING_MS && foreseen > (left > 1 ? 2 : 1) * PATIENCE_MS) break;
    before = ms;
  }
  return foreseen;
}

/** The best time of each task. They take turns, so that a busy moment falls on all of them alike. */
export function race(tasks) {
  const results = tasks.map(() => ({ ms: Infinity, spent: 0 }));
  for (let round = 0; round < MOST_RUNS; round++) {
    results.forEach((result, at) => {
      if (result.spent > BUDGET_MS) return;
      const { ms, answer } = time(tasks[at]);
      Object.assign(result, { ms: Math.min(result.ms, ms), spent: result.spent + ms, answer });
    });
  }
  return results;
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function figure(value) {
  return Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 3 });
}

/** One row of a table, printed as soon as it is known. */
export function printRow([label, ...cells]) {
  console.log(label.padEnd(30) + cells.map((cell) => cell.padStart(21)).join(''));
}
