import type { Options } from '../../common/options.ts';
import { prepare, solve } from '../../expression/prepare.ts';
import type { RunLimits } from '../program.ts';

/** One line of a task's input. Expressions call it `{name}`. */
export type Item = { name: string } & (
  | { kind: 'whole'; digits: number; positive?: boolean; leadingZeros?: boolean }
  | { kind: 'decimal'; digits: number; signed?: boolean }
  | { kind: 'expression'; digits: number; characters: number }
  /** Both fit a machine integer. The work grows with the value of a `count`, and not with that of a `small`. */
  | { kind: 'small' | 'count'; least: number; most: number }
);

/** A text for each item. */
export type Input = string[];

/** A task's `checks.json`, which docs/workshop-tasks.md describes. */
export interface Checks {
  items: Item[];
  sample: Input;
  answers: string[];
  options?: Options;
  /** The item that gives the `precision`. */
  places?: string;
  edges?: Input[];
  derived?: string[][];
  effort?: number;
  /** The length of the longest numbers, which are timed. */
  timedDigits?: number;
  mistakes: string[];
}

/** Enough to clear a few large arrays before any work is done. */
const LEAST_LINES = 3_000_000;
const USUAL_EFFORT = 200;
/** No timed run may take longer, however its time has grown. */
export const MOST_SECONDS = 90;

export function calculate(expression: string, options?: Options): string {
  return solve(prepare(expression, options)).value;
}

export function filled(template: string, { items }: Checks, input: Input): string {
  return template.replace(/\{(\w+)\}/g, (_, name) => input[items.findIndex((item) => item.name === name)]);
}

/** The right answer, one word to a line. */
export function wantedFor(checks: Checks, input: Input, options = checks.options): string {
  const precision = checks.places ? Number(filled(`{${checks.places}}`, checks, input)) : options?.precision;
  return checks.answers
    .map((answer) => calculate(filled(answer, checks, input), { ...options, precision }))
    .join('\n');
}

export function sampleOf(checks: Checks): { input: string; wanted: string } {
  return { input: checks.sample.join('\n'), wanted: wantedFor(checks, checks.sample) };
}

/** An input's characters in all, where a count stands for as many as it says. */
export function sizeOf(input: Input, checks?: Checks): number {
  const sizes = input.map((word, i) => (checks?.items[i]?.kind === 'count' && Number(word)) || word.length);
  return sizes.reduce((sum, size) => sum + size);
}

/** What a run on this input is held to. A task's checks know better than the text how much work it asks for. */
export function limitsFor(input: string, checks?: Checks): RunLimits {
  const words = input.split(/\s+/);
  const size = sizeOf(words, checks);
  const lines = Math.min(LEAST_LINES + (checks?.effort ?? USUAL_EFFORT) * size ** 2, 1e9);
  const isTimed =
    checks?.timedDigits &&
    checks.items.some((item, i) => item.kind === 'whole' && words[i]?.length > item.digits);
  return isTimed ? { lines, seconds: MOST_SECONDS } : { lines };
}
