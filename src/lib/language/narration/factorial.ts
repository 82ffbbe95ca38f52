import type { Narrator } from './voice.ts';

export const factorial: Narrator<'factorial'> = (step, v) => {
  if (step.kind === 'start') return v.say('factorial.start', { n: v.integer(step.n, 'first') });
  const { i } = step;
  const result = v.number(step.result, 'result');
  if (step.result.rounded) return v.say('power.kept', { power: `${i}!`, result });
  return v.say('power.so-far', {
    power: `${i}! = ${i - 1}! ${v.speaker.text('sign.multiply')} ${i}`,
    result,
  });
};

export const falling: Narrator<'falling'> = (step, v) =>
  step.kind === 'start'
    ? v.say('falling.start', { a: v.number(step.a, 'first'), count: step.count })
    : v.say('falling.product', { count: step.i + 1, result: v.number(step.result, 'result') });
