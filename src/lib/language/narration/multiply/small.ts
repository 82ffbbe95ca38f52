import { widthOf } from '../../../digits/figure.ts';
import { cellsOf } from '../../../routines/cells.ts';
import { worthOf } from '../../numerals.ts';
import { columnSentence, productSum, trimSentence } from '../columns.ts';
import type { Narrator } from '../voice.ts';
import { isWorthTelling } from './worth.ts';

export const multiplySmall: Narrator<'multiply-small'> = (step, v) => {
  if (step.kind === 'trim') return trimSentence(v, step.zeros);
  // The sums are in decimal, but the paper has k in the base, where it may look different.
  const isAlike = widthOf(v.base) > 0 || step.k < Math.min(v.base, 10);
  const k = v.integer(step.k, isAlike ? 'second' : undefined);
  if (step.kind === 'start') {
    const inBase = v.number(worthOf(cellsOf(step.k, v.base), 0), 'second');
    return v.say('multiply-small.start', {
      a: v.number(step.a, 'first'),
      k: isAlike ? k : v.joined([inBase, k], '='),
    });
  }
  if (step.kind !== 'last-carry') {
    const { i, x, high, low } = step;
    const sentence = columnSentence(v, step.kind, i, productSum(v, x, step.k, k, high, low), high, low);
    if (!isWorthTelling({ i, j: 0, x, y: step.k }, v.base)) return sentence;
    const [digits, parts] = [v.digit(x), v.number(worthOf([x], i))].map((factor) =>
      v.joined([factor, v.integer(step.k)], v.speaker.text('sign.multiply')),
    );
    return v.both(sentence, v.say('multiply.worth', { digits, parts }));
  }
  const carry = v.integer(step.carry, 'carry');
  if (step.carry < v.base) return v.say('column.last-carry', { carry: v.digit(step.carry, 'carry') });
  const rest = v.integer(Math.floor(step.carry / v.base), 'carry');
  return v.say('multiply-small.long-carry', { carry, rest, digit: v.digit(step.low, 'result') });
};
