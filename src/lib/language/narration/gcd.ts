import { isZero } from '../../routines/cells.ts';
import type { Narrator } from './voice.ts';

export const euclid: Narrator<'euclid'> = (step, v) => {
  if (step.kind === 'done')
    return v.say(step.zero ? 'euclid.zero' : 'euclid.done', { result: v.number(step.result, 'result') });
  const both = { a: v.number(step.a, 'first'), b: v.number(step.b, 'second') };
  if (step.kind === 'start') return v.say('euclid.start', both);
  return v.say(isZero(step.remainder) ? 'euclid.exact' : 'euclid.divide', {
    ...both,
    quotient: v.number(step.quotient),
    remainder: v.number(step.remainder, 'carry'),
  });
};
