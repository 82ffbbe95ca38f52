import { isIn } from '../../trace/lookup.ts';
import type { Moment } from '../../trace/moment.ts';

/** Whether a step's sentence is about cells or nodes, and not about what is written on paper. */
export function isAboutMemory(moment: Moment): boolean {
  const { step } = moment;
  if (isIn(moment, 'push-head', 'push-tail')) return true;
  return step.kind === 'failure' && step.refused !== undefined;
}
