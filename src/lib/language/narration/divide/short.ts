import { cellsOf } from '../../../routines/cells.ts';
import type { Narrator } from '../voice.ts';
import { bringDownSentence } from './dividend.ts';
import { numeralOf } from './multiples.ts';

export const divideShort: Narrator<'divide-short'> = (step, v) => {
  const b = v.shown.b;
  if (step.kind === 'start')
    return v.say('divide-short.start', {
      a: v.number(step.a, 'first', v.setting.scale),
      b: v.number(b, 'second'),
    });
  if (!('k' in step)) {
    return bringDownSentence(step, v, numeralOf(cellsOf(step.rest, v.base)));
  }
  const { i, x, k, carried, q } = step;
  const values = {
    place: v.place(i),
    carried: v.integer(carried, 'carry'),
    x: v.digit(x, 'first'),
    t: carried ? v.wide(carried, x) : v.digit(x, 'first'),
    k: v.integer(k, 'second'),
    q: v.digit(q, 'result'),
    count: q,
  };
  if (step.kind === 'remainder')
    return v.say(q ? 'divide-short.remainder' : 'divide-short.all-left', {
      ...values,
      rest: v.integer(step.rest, 'carry'),
    });
  return v.both(
    v.say(carried ? 'divide-short.carried' : 'divide-short.digit', values),
    v.say(
      q === 0 ? 'divide-short.zero' : step.exact ? 'divide-short.goes-exactly' : 'divide-short.goes',
      values,
    ),
  );
};
