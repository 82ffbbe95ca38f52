import type { Narrator } from './voice.ts';

export const factorial: Narrator<'factorial'> = (step, v) => {
  if (step.kind === 'start') return v.say('factorial.start', { n: v.integer(step.n, 'first') });
  const values = { power: `${step.i}!`, result: v.number(step.result, 'result') };
  return v.say(step.result.rounded ? 'power.kept' : 'power.so-far', values);
};

export const falling: Narrator<'falling'> = (step, v) =>
  step.kind === 'start'
    ? v.say('falling.start', { a: v.number(step.a, 'first'), count: step.count })
    : v.say('falling.product', { count: step.i + 1, result: v.number(step.result, 'result') });
