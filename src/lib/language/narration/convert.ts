import { peel, written } from './load.ts';
import type { Narrator, Narrators } from './voice.ts';

const convertOut: Narrator<'convert-out'> = (step, v) => {
  if (step.kind === 'start') return v.say('convert.out', { a: v.number(step.result, 'result') });
  const digit = v.digit(step.digit, 'result');
  if (step.before === '0') return v.say('convert.top', { digit });
  return v.say('convert.next', {
    digit,
    value: v.integer(step.digit, 'result'),
    before: written(v, step.before),
    after: written(v, step.after, 'second'),
  });
};

const rebase: Narrator<'rebase'> = ({ a, text }, v) =>
  v.say('convert.long', { text: written(v, text, 'second'), a: v.number(a, 'first') });

const typedNumber: Narrator<'typed-number'> = ({ a, typed }, v) =>
  v.say('convert.typed', { text: written(v, typed), a: v.number(a, 'first') });

export const convert = {
  'convert-in': peel,
  'convert-out': convertOut,
  rebase,
  'typed-number': typedNumber,
} satisfies Partial<Narrators>;
