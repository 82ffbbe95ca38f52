import type { Numeral } from '../../../digits/digits.ts';
import { areaCells } from '../../../routines/multiply/grid.ts';
import { worthOf } from '../../numerals.ts';
import type { Role, Sentence } from '../../speaker.ts';
import type { Narrator } from '../voice.ts';
import { digitsAndParts, isWorthTelling } from './worth.ts';

/** A number's places, from the top down. */
export function placesOf({ length }: Numeral): number[] {
  return Array.from({ length }, (_, at) => length - 1 - at);
}

export const multiplyGrid: Narrator<'multiply-grid'> = (step, v) => {
  const { a, b } = v.shown;
  const byPlace = (number: Numeral, role: Role): Sentence =>
    v.joined(placesOf(number).map((place) => v.number(worthOf([number.digitAt(place)], place), role)));
  switch (step.kind) {
    case 'start':
      return v.say('multiply-grid.start', { across: byPlace(a, 'first'), down: byPlace(b, 'second') });
    case 'area':
      return v.say(isWorthTelling(step, v.base) ? 'multiply-grid.shifted-area' : 'multiply-grid.area', {
        ...digitsAndParts(v, step),
        product: v.number(worthOf(areaCells(step.x, step.y, v.base), 0)),
        area: v.number(step.area, 'result'),
      });
    case 'partial-product': {
      const { j, y } = step;
      const areas = placesOf(a).map((i) => v.number(worthOf(areaCells(a.digitAt(i), y, v.base), i + j)));
      return v.say('multiply-grid.row', {
        part: v.number(worthOf([y], j), 'second'),
        areas: v.joined(areas),
        row: v.number(step.row, 'result'),
      });
    }
    case 'sum':
      return v.say(b.length > 1 ? 'multiply-grid.sum' : 'multiply-grid.one-row', {
        rows: v.joined(step.rows.map((row) => v.number(row))),
        product: v.number(step.product, 'result'),
      });
  }
};
