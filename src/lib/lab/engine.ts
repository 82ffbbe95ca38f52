import type { Options } from '../common/options.ts';
import { prepare, solve } from '../expression/prepare.ts';

/** The lab's own sums go through the same routines as everybody's. */
export function work(expression: string, options: Options = {}): string {
  return solve(prepare(expression, options)).value;
}
