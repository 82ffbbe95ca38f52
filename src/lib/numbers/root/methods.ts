import type { Choice } from '../../common/options.ts';
import type { Machine } from '../../routines/machine.ts';
import { checkEstimatedWork } from '../functions/estimates.ts';

/** The method that was named, or else the one taught first or the fastest. */
export function rootMethodOf(m: Machine): Choice<'root'> {
  return m.options.root ?? (m.setup.teaching ? 'digits' : 'newton');
}

export function checkRootCost(m: Machine, method: Choice<'root'>, digits: number, n: number): void {
  if (method === 'newton' || m.watched) checkEstimatedWork(m, 10, (n * digits) / 2);
  else if (n === 2) checkEstimatedWork(m, (3 * digits) / Math.log10(m.base), digits, 1);
  else checkEstimatedWork(m, (3 * digits) / Math.log10(m.base), (n * digits) / 4);
}
