import type { Narrator, Narrators } from './voice.ts';

/** The two ends mirror each other, so they share their sentences, with the code's names put in. */
function push(end: string, other: string, toward: string, back: string): Narrator<'push-head' | 'push-tail'> {
  return (step, v) => {
    const values = { end, other, toward, back, name: step.name, digit: v.digit(step.digit, 'result') };
    const isFirst = step.kind === 'point' && v.shown.list.length === 0;
    return v.say(isFirst ? 'push.point-nowhere' : `push.${step.kind}`, values);
  };
}

export const list = {
  'push-head': push('head', 'tail', 'next', 'prev'),
  'push-tail': push('tail', 'head', 'prev', 'next'),
} satisfies Partial<Narrators>;
