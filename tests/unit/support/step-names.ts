import type { Options } from '../../../src/lib/common/options.ts';
import { checkRun, stepThrough } from './check-run.ts';

export const kindsOf = (q: string, options: Options, routine: string) =>
  checkRun(q, options)
    .steps.filter((step) => step.routine === routine)
    .map((step) => step.kind)
    .join(' ');

/** The routines that yield steps, in order, each named once for a run of them. */
export function routinesOf(q: string, options?: Options) {
  const names = checkRun(q, options).steps.map((step) => step.routine);
  return names.filter((name, at) => name !== names[at - 1]).join(' ');
}

export const routinesIn = (q: string, options: Options) =>
  stepThrough(q, options).steps.map((step) => step.routine);
