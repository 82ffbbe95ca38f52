import { choice, type Asker, type Askers } from './question.ts';

const round: Asker<'round-decimal'> = (step, { speaker }) =>
  step.kind === 'round' && {
    ...choice('round', speaker.list('predict.round'), Number(!step.up)),
    values: { rule: speaker.text(`option.rounding.${step.rounding}`) },
  };

export const rounding = { 'round-decimal': round } satisfies Askers;
