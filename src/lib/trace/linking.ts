import { ListDigits } from '../digits/list.ts';
import { pushHead } from '../routines/list/push-head.ts';
import { pushTail } from '../routines/list/push-tail.ts';
import { call, type Routine } from '../routines/routine.ts';
import { growthOf } from './growth.ts';
import type { Moment } from './moment.ts';

/** The making of a step's first new node, pointer by pointer, on a copy of its list. */
export function linking(moment: Moment): Routine<void> | undefined {
  const growth = growthOf(moment);
  if (!growth) return undefined;
  const { name, register, end, digit, from, to } = growth;
  const cells = Array.from({ length: to - from }, (_, at) => register.digitAt(from + at));
  const list = new ListDigits(cells, { allocations: 0, shifts: 0 });
  return end === 'head'
    ? call('push-head', pushHead(list, digit, name))
    : call('push-tail', pushTail(list, digit, name));
}
