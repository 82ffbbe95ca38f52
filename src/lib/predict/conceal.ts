import type { Mark } from '../views/marks.ts';

/** A picture without the cells drawn ahead of their digits, or their indices: they tell how long the answer is. */
export function conceal(marks: Mark[]): Mark[] {
  const present = marks.filter((mark) => mark.look !== 'future');
  return present.filter(
    ({ id, x }) => !/^index:\d/.test(id) || present.some((mark) => mark.type === 'box' && mark.x === x),
  );
}

/** A picture with the next step's highlights in place of its own, to show which column a question is about. */
export function pointAhead(marks: Mark[], coming: Mark[]): Mark[] {
  const isBand = (mark: Mark): boolean => mark.look === 'band';
  const [grid, ...rest] = marks.filter((mark) => !isBand(mark));
  return coming.some(isBand) ? [grid, ...coming.filter(isBand), ...rest] : marks;
}
