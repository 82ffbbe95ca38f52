import type { AddFloatsStep } from '../numbers/float/add-floats.ts';
import type { NormaliseFloatStep } from '../numbers/float/normalise-float.ts';
import type { NormaliseFixedStep } from '../numbers/fixed/normalise-fixed.ts';
import type { RoundDecimalStep } from '../numbers/rounding/round-decimal.ts';
import { choice, type Asker, type Question } from './question.ts';

/** One of two ways to shift, by the sign of `places`, or neither. */
function shift(name: 'slide' | 'normalise', choices: string[], places: number): Question {
  const question = choice(name, choices, places ? Number(places < 0) : 2);
  question.fields.push({ label: 'places', answer: Math.abs(places) });
  return question;
}

const round: Asker<RoundDecimalStep> = (step, { speaker }) =>
  step.kind === 'round' && {
    ...choice('round', speaker.list('predict.round'), Number(!step.up)),
    values: { rule: speaker.text(`option.rounding.${step.rounding}`) },
  };

const fixed: Asker<NormaliseFixedStep> = ({ kind }, { speaker }) =>
  kind !== 'count' &&
  choice('fixed', speaker.list('predict.fixed'), ['pad', 'leave', 'too-long'].indexOf(kind));

const normalise: Asker<NormaliseFloatStep> = (step, { speaker }) =>
  step.kind === 'shift' && shift('normalise', speaker.list('predict.normalise'), step.shift!);

const add: Asker<AddFloatsStep> = (step, { speaker }) =>
  step.kind === 'exponents'
    ? shift('slide', speaker.list('predict.slide'), step.first ? step.shift : -step.shift)
    : step.kind === 'cancel' && {
        prompt: 'cancel',
        hint: 'cancel',
        fields: [{ label: 'places', answer: step.lost }],
      };

export const points = {
  'round-decimal': round,
  'normalise-fixed': fixed,
  'normalise-float': normalise,
  'add-floats': add,
};
