/** Runs the first task at once, and after that only the latest, at most once in each interval. */
export function throttle(interval: number): { run(task: () => void): void; cancel(): void } {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let waiting: (() => void) | undefined;

  function run(task: () => void): void {
    waiting = timer === undefined ? undefined : task;
    if (waiting) return;
    timer = setTimeout(() => {
      timer = undefined;
      if (waiting) run(waiting);
    }, interval);
    task();
  }

  return { run, cancel: () => (waiting = undefined) };
}
