import type { Narrator } from '../voice.ts';
import { bringDownSentence } from './dividend.ts';

export const divideBySubtracting: Narrator<'divide-subtract'> = (step, v) => {
  const b = v.number(v.shown.b, 'second');
  if (step.kind === 'start')
    return v.say('divide-subtract.start', { a: v.number(step.a, 'first', v.setting.scale), b });
  const values = { b, rest: v.number(v.shown.rest, 'carry') };
  switch (step.kind) {
    case 'subtract':
      return v.say('divide-subtract.subtract', {
        ...values,
        original: v.number(step.original),
        tally: v.integer(step.q, 'result'),
      });
    case 'count':
      return v.say('divide-subtract.count', { ...values, q: v.digit(step.q, 'result') });
    case 'zero':
      return v.say('divide.zero', { ...values, zero: v.digit(0, 'result') });
    default:
      return bringDownSentence(step, v, v.shown.rest);
  }
};
