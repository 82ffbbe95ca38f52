import type { Asker, Askers } from './question.ts';

const nextCell: Asker<'load-text' | 'load-integer'> = (step) =>
  step.kind !== 'start' && {
    prompt: 'load',
    hint: 'load',
    fields: [{ label: 'cell', answer: 'cell' in step ? step.cell : step.digit }],
  };

export const load = { 'load-text': nextCell, 'load-integer': nextCell } satisfies Askers;
