import type { Moment } from '../trace/moment.ts';
import type { Timeline } from '../trace/timeline.ts';
import type { Recipe } from './recipe.ts';

/** How many carries in a row make a chain: three, where the number is long enough. */
export function chainLength(digits: number): number {
  return Math.min(digits, 3);
}

export function momentsOf(timeline: Timeline, ...kinds: string[]): Moment[] {
  const all = Array.from({ length: timeline.length }, (_, index) => timeline.peek(index)!);
  return all.filter(({ step }) => kinds.includes(step.kind));
}

/** Whether the steps that the engine took show the recipe's feature. */
export function hasFeature(timeline: Timeline, { feature, digits }: Recipe): boolean {
  const steps = <Fields>(...kinds: string[]): Fields[] =>
    momentsOf(timeline, ...kinds).map(({ step }) => step as Fields);
  switch (feature) {
    case 'any':
      return true;
    case 'no-carry':
      return steps('carry', 'borrow').length === 0;
    case 'carry-chain':
      return longestChain(momentsOf(timeline, 'carry')) >= chainLength(digits);
    case 'borrow-zeros':
      // The loan comes from further off than the next column.
      return steps<{ i: number; j: number }>('borrow').some(({ i, j }) => j > i + 1);
    case 'quotient-zero':
      return steps('zero').length > 0;
    case 'tie':
      return steps<{ tail: string }>('round').some(({ tail }) => tail === 'half');
  }
}

/** The most carries out of neighbouring columns in one pass: a sum, or a row of a product. */
function longestChain(carries: Moment[]): number {
  let [longest, length, expected] = [0, 0, ''];
  for (const { step, frame } of carries) {
    const { i, j } = step as unknown as { i: number; j?: number };
    length = expected === String([frame.id, j, i]) ? length + 1 : 1;
    expected = String([frame.id, j, i + 1]);
    longest = Math.max(longest, length);
  }
  return longest;
}
