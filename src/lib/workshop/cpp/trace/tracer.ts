import type { RunOutcome, TracedLine } from '../../program.ts';
import { execute, type Run } from '../execute.ts';

/** Runs a program, and hands over its lines. */
export function trace(run: Run, hear: (lines: TracedLine[]) => void): RunOutcome {
  const lines: TracedLine[] = [];
  const outcome = execute(run, (guard) => ({
    at: (site) => {
      guard.hooks.at(site);
      const { line } = run.tables.sites[site];
      if (line && line !== lines.at(-1)?.line) lines.push({ line });
    },
  }));
  hear(lines);
  return outcome;
}
