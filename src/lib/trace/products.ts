import type { RoutineName } from '../routines/routine.ts';
import type { AnyStep } from './routines.ts';

/** How many times a step multiplies one cell by another, which is the work that Karatsuba's method saves. */
export function productsIn(step: AnyStep, routine: RoutineName): number {
  if (routine === 'multiply-karatsuba')
    return step.kind === 'partial-product' && 'a' in step ? step.a.length * step.b.length : 0;
  return routine.startsWith('multiply-') && 'x' in step && step.kind !== 'carry' ? 1 : 0;
}
