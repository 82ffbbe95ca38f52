import { choice, type Asker } from './question.ts';

export const compare: Asker<'compare'> = (step, v) => {
  if (step.kind !== 'lengths' && step.kind !== 'column') return false;
  const order = 'x' in step ? Math.sign(step.x - step.y) : step.longer;
  const numbers = [v.shown.a, v.shown.b].map((number) => v.number(number, undefined, v.setting.scale).text);
  const question = choice('compare', [...numbers, v.speaker.text('predict.undecided')], [1, 2, 0][order + 1]);
  return 'x' in step
    ? { ...question, values: { place: v.place(step.i) } }
    : { ...question, prompt: 'lengths' };
};
