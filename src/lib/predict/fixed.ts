import { choice, type Asker, type Askers } from './question.ts';

const padOrCut: Asker<'normalise-fixed'> = ({ kind }, { speaker }) =>
  kind !== 'count' &&
  choice('fixed', speaker.list('predict.fixed'), ['pad', 'leave', 'too-long'].indexOf(kind));

export const fixed = { 'normalise-fixed': padOrCut } satisfies Askers;
