import { divideCell, isWide, split } from '../../../routines/cells.ts';
import { ELLIPSIS } from '../../numerals.ts';
import { columnSentence, trimSentence } from '../columns.ts';
import type { Narrator } from '../voice.ts';
import { withWorth } from './worth.ts';

/** A sentence lists the sums of at most this many columns, from the units up. */
const MOST_LISTED = 8;

export const multiplyConvolution: Narrator<'multiply-convolution'> = (step, v) => {
  switch (step.kind) {
    case 'start':
      return v.say('multiply-convolution.start', {
        a: v.number(step.a, 'first'),
        b: v.number(step.b, 'second'),
      });
    case 'product': {
      const { i, j, x, y } = step;
      const { high, low } = split(x, y, 0, v.base);
      const values = {
        x: v.digit(x, 'first'),
        y: v.digit(y, 'second'),
        product: v.wide(high, low),
        to: v.place(i + j, 'to'),
      };
      if (isWide(v.base) && high)
        return v.say('multiply-convolution.wide', { ...values, high: v.integer(high), low: v.integer(low) });
      const after = v.shown.columns.digitAt(i + j);
      if (after === x * y) return withWorth(v, v.say('multiply-convolution.first', values), step);
      const sums = { before: v.integer(after - x * y), after: v.integer(after) };
      return withWorth(v, v.say('multiply-convolution.more', { ...values, ...sums }), step);
    }
    case 'partial-product': {
      const isLast = step.j === v.shown.b.length - 1;
      return v.say(isLast ? 'multiply-convolution.last-row' : 'multiply-convolution.row', {
        y: v.digit(step.y, 'second'),
      });
    }
    case 'full':
      return v.say('multiply-convolution.full', { rows: step.rows });
    case 'settled':
      return v.say('multiply-convolution.settled');
  }
};

export const carryColumns: Narrator<'carry-columns'> = (step, v) => {
  if (step.kind === 'trim') return trimSentence(v, step.zeros);
  const columns = v.shown.columns;
  if (step.kind === 'start') {
    const length = Math.min(columns.length, v.base > 100 ? MOST_LISTED / 2 : MOST_LISTED);
    const sums = Array.from({ length }, (_, i) => String(columns.digitAt(i)));
    if (length < columns.length) sums.push(ELLIPSIS);
    return v.say('carry-columns.start', { sums: sums.reverse().join(' | ') });
  }
  const { i, t } = step;
  const { high, low } = divideCell(t, v.base);
  const held = columns.digitAt(i);
  if (i >= columns.length && !high) return v.say('column.last-carry', { carry: v.digit(t, 'carry') });
  const terms = [
    ...(i < columns.length ? [v.integer(held)] : []),
    ...(t > held ? [v.integer(t - held, 'carry')] : []),
  ];
  if (terms.length > 1 || !high) return columnSentence(v, step.kind, i, v.joined(terms), high, low);
  return v.say(step.kind === 'carry' ? 'carry-columns.carry' : 'carry-columns.split', {
    place: v.place(i),
    to: v.place(i + 1, 'to'),
    total: terms[0],
    carry: v.integer(high, step.kind === 'carry' ? 'carry' : undefined),
    digit: v.digit(low, 'result'),
  });
};
