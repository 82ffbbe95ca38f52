import type { Mark } from '../views/marks.ts';

/** A picture without the cells drawn ahead of their digits, or their indices: they tell how long the answer is. */
export function conceal(marks: Mark[]): Mark[] {
  const present = marks.filter((mark) => mark.look !== 'future');
  return present.filter(
    ({ id, x }) => !/^index:\d/.test(id) || present.some((mark) => mark.type === 'box' && mark.x === x),
  );
}
