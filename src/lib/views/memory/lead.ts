import type { Moment } from '../../trace/moment.ts';

/** Whether a step's sentence is about cells or nodes, and not about what is written on paper. */
export function isAboutMemory({ step }: Moment): boolean {
  return step.kind === 'failure' && step.refused !== undefined;
}
