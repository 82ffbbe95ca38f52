import { valueOf } from '../../../routines/cells.ts';
import type { Narrator } from '../voice.ts';
import { bringDownSentence } from './dividend.ts';
import { leadingParts, multipleOf } from './multiples.ts';

export const divideLong: Narrator<'divide-long'> = (step, v) => {
  const { b, rest } = v.shown;
  if (step.kind === 'start') return bringDownSentence(step, v, rest);
  const values = { b: v.number(b, 'second'), rest: v.number(rest, 'carry') };
  switch (step.kind) {
    case 'zero':
      return v.say('divide.zero', { ...values, zero: v.digit(0, 'result') });
    case 'estimate': {
      const q = v.digit(step.q, 'result');
      const { covered, top, divisorTop } = leadingParts(rest, b);
      if (!covered) {
        // With the whole divisor in view the guess is right, unless a double cannot hold the numbers.
        if (valueOf(rest, v.base) >= 2 ** 48) return v.say('divide-long.rough', { ...values, q });
        const [taken, next] = [step.q, step.q + 1].map((times) => v.number(multipleOf(b, times, v.base)));
        return v.say('divide-long.fits', { ...values, q, count: step.q, taken, next });
      }
      const capped = valueOf(top, v.base) / valueOf(divisorTop, v.base) >= v.base;
      return v.say(capped ? 'divide-long.estimate-capped' : 'divide-long.estimate', {
        ...values,
        q,
        covered,
        top: v.number(top, 'carry'),
        divisorTop: v.number(divisorTop, 'second'),
      });
    }
    case 'multiply':
    case 'correct': {
      const tried = { ...values, q: v.digit(step.q, 'result'), taken: v.number(step.taken) };
      if (step.kind === 'multiply')
        return v.say(step.over ? 'divide-long.too-much' : 'divide-long.multiply', tried);
      return v.say(step.over ? 'divide-long.correct-again' : 'divide-long.correct', tried);
    }
    case 'subtract':
      return v.say('divide-long.subtract', {
        ...values,
        original: v.number(step.original),
        taken: v.number(step.taken),
        q: v.digit(step.q, 'result'),
      });
    default:
      return bringDownSentence(step, v, rest);
  }
};
