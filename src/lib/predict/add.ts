import { divideCell } from '../routines/cells.ts';
import { carryQuestion, cell, sum } from './columns.ts';
import type { Asker, Askers } from './question.ts';

const twoPass: Asker<'add-two-pass'> = (step, v, moment) => {
  if (step.kind === 'column') return cell(v, step, '+');
  const carried = Number(moment.previous()?.step.kind === 'carry');
  return 't' in step && carryQuestion(v, step.i, divideCell(step.t, v.base), carried);
};

export const add = {
  'add-carry': sum,
  'add-stacked': sum,
  'add-rows': sum,
  'add-two-pass': twoPass,
} satisfies Askers;
