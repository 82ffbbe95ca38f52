import { choice, type Asker, type Askers, type Question } from './question.ts';

/** One of two ways to shift, by the sign of `places`, or neither. */
function shift(name: 'slide' | 'normalise', choices: string[], places: number): Question {
  const question = choice(name, choices, places ? Number(places < 0) : 2);
  question.fields.push({ label: 'places', answer: Math.abs(places) });
  return question;
}

const normalise: Asker<'normalise-float'> = (step, { speaker }) =>
  step.kind === 'shift' && shift('normalise', speaker.list('predict.normalise'), step.shift!);

const add: Asker<'add-floats'> = (step, { speaker }) =>
  step.kind === 'exponents'
    ? shift('slide', speaker.list('predict.slide'), step.first ? step.shift : -step.shift)
    : step.kind === 'cancel' && {
        prompt: 'cancel',
        hint: 'cancel',
        fields: [{ label: 'places', answer: step.lost }],
      };

export const float = { 'normalise-float': normalise, 'add-floats': add } satisfies Askers;
