import type { RoutineName } from '../../routines/routine.ts';
import { ancestry, type Moment } from '../../trace/moment.ts';
import { fetchedListing } from './listings.svelte.ts';

/** The routine whose listing suits a step, the label to light in it, and the variables to show. */
export interface CodeSubject {
  routine: RoutineName;
  label: string;
  variables: [name: string, value: number][];
}

/** These only pass work on, so their steps are shown in the code that did the work or asked for it. */
export function codeSubject(moment: Moment): CodeSubject {
  const { step, frame } = moment;
  const before = moment.at(moment.index - 1);
  if (before && step.kind === 'failure') return codeSubject(before);
  if (before && step.kind === 'result') return finished(codeSubject(before));
  if (frame.routine === 'operate') {
    const caller = ancestry(frame).find((each) => each.caller >= 0)?.caller;
    if (caller !== undefined) return codeSubject(moment.at(caller)!);
  }
  const variables = Object.entries(step).filter(
    (entry): entry is [string, never] => typeof entry[1] === 'number',
  );
  return { routine: frame.routine, label: step.line ?? step.kind, variables };
}

/** Where a routine has several ways out, no step says which it took, so its last lit line stays. */
function finished(subject: CodeSubject): CodeSubject {
  const returns = fetchedListing(subject.routine, 'ts', 'array')?.text.match(/\breturn\b/g) ?? [];
  return returns.length === 1 ? { ...subject, label: 'return', variables: [] } : subject;
}
