import type { ShuntingYardStep } from '../expression/shunting-yard.ts';
import { Voice } from '../language/narration/voice.ts';
import { chipText } from '../language/notation.ts';
import type { Speaker } from '../language/speaker.ts';
import type { Step } from '../routines/routine.ts';
import type { Moment } from '../trace/moment.ts';
import { borrows } from './borrows.ts';
import { columns } from './columns.ts';
import { points } from './points.ts';
import { choice, type Asker, type Question } from './question.ts';
import { whole } from './whole.ts';

/** There is a choice only when an operator is read and something is waiting. */
const yard: Asker<ShuntingYardStep> = ({ kind, moved, stack, tokens, i }, { speaker }) => {
  const next = tokens.items[i - tokens.from];
  const top = kind === 'pop' ? moved : kind === 'push' && next.type === 'binary' && stack.items.at(-2);
  if (!top) return false;
  const values = {
    next: { text: chipText(speaker, next), role: 'second' },
    top: { text: chipText(speaker, top), role: 'carry' },
  } as const;
  const choices = [speaker.text('predict.push', values), speaker.text('predict.pop', values)];
  return { ...choice('yard', choices, Number(kind === 'pop')), values };
};

/** By routine. Each asker takes its own routine's steps, which the table cannot say. */
const ASKERS: Record<string, unknown> = {
  ...columns,
  ...borrows,
  ...whole,
  ...points,
  'shunting-yard': yard,
};

/** What to ask before this step is shown. The timeline should be at the step before it. */
export function questionBefore(moment: Moment | undefined, speaker: Speaker): Question | undefined {
  if (!moment || moment.step.kind === 'failure') return undefined;
  const asker = ASKERS[moment.frame.routine] as Asker<Step> | undefined;
  return asker?.(moment.step, new Voice(speaker, moment), moment) || undefined;
}
