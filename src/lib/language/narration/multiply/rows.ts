import type { Numeral } from '../../../digits/digits.ts';
import { isZero } from '../../../routines/cells.ts';
import { PAGE } from '../../../routines/multiply/rows.ts';
import { columnSentence, productSum } from '../columns.ts';
import type { Narrator } from '../voice.ts';
import { withWorth } from './worth.ts';

export const multiplyRows: Narrator<'multiply-rows'> = (step, v) => {
  const [a, b] = [v.shown.a, v.shown.b];
  switch (step.kind) {
    case 'start':
      return v.say(b.length === 1 ? 'multiply-rows.start-one' : 'multiply-rows.start', {
        a: v.number(a, 'first'),
        b: v.number(b, 'second'),
      });
    case 'new-row': {
      const values = {
        a: v.number(a, 'first'),
        y: v.digit(step.y, 'second'),
        the: v.place(step.j, 'the'),
        shift: step.j,
      };
      return v.say(step.j === 0 ? 'multiply-rows.first-row' : 'multiply-rows.next-row', values);
    }
    case 'column':
    case 'carry': {
      const { i, j, x, y, high, low } = step;
      const sum = productSum(v, x, y, v.digit(y, 'second'), high, low);
      return withWorth(v, columnSentence(v, step.kind, i + j, sum, high, low), step);
    }
    case 'last-carry':
      return v.say('multiply-rows.last-carry', { carry: v.digit(step.carry, 'carry') });
    case 'partial-product': {
      const row = v.shown.row;
      const shift = step.j % PAGE;
      const unshifted: Numeral = {
        length: row.length - shift,
        digitAt: (place) => row.digitAt(place + shift),
      };
      const values = {
        a: v.number(a, 'first'),
        y: v.digit(step.y, 'second'),
        row: v.number(unshifted, 'result'),
      };
      if (step.y === 0 || isZero(a)) return v.say('multiply-rows.zero-row', values);
      return v.say(step.j === 0 ? 'multiply-rows.row' : 'multiply-rows.shifted-row', {
        ...values,
        worth: v.number(unshifted, undefined, -step.j),
      });
    }
  }
};
