import { isZero } from '../../../routines/cells.ts';
import type { CutProduct } from '../../../routines/divide/newton/scaled.ts';
import type { Role, Sentence } from '../../speaker.ts';
import type { Narrator, Voice } from '../voice.ts';

function workingOf(v: Voice, [x, y, product]: CutProduct, role?: Role): Sentence {
  const factors = v.joined([v.number(x), v.number(y)], v.speaker.text('sign.multiply'));
  return [...factors, { text: ' ≈ ' }, v.number(product, role)];
}

export const reciprocal: Narrator<'reciprocal'> = (step, v) => {
  switch (step.kind) {
    case 'guess':
      return v.say('reciprocal.guess', { x: v.number(step.x, 'carry') });
    case 'check':
      return v.say('reciprocal.check', { working: workingOf(v, step.working) });
    case 'improve':
      return v.say('reciprocal.improve', {
        product: v.number(step.product),
        factor: v.number(step.working[1]),
        working: workingOf(v, step.working, 'carry'),
        good: step.good,
      });
  }
};

export const divideNewton: Narrator<'divide-newton'> = (step, v) => {
  const { scale = 0, purpose } = v.setting;
  const operands = { a: v.number(v.shown.a, 'first'), b: v.number(v.shown.b, 'second') };
  const values = { ...operands, ...('quotient' in step && { quotient: v.number(step.quotient, 'result') }) };
  switch (step.kind) {
    case 'start': {
      const plan = v.say('reciprocal.start', { ...values, wanted: step.wanted });
      return scale ? v.both(plan, v.say('reciprocal.point')) : plan;
    }
    case 'pad':
      return v.say('reciprocal.pad', { ...values, zeros: step.zeros });
    case 'estimate':
      return v.say('reciprocal.estimate', { ...values, working: workingOf(v, step.working) });
    case 'multiply':
    case 'lower': {
      const tried = v.say(`reciprocal.${step.kind}`, { ...values, taken: v.number(step.taken) });
      return step.over ? v.both(tried, v.say('reciprocal.over', values)) : tried;
    }
    case 'subtract':
    case 'raise': {
      const numbers = { ...values, taken: v.number(v.shown.taken), rest: v.number(step.rest, 'carry') };
      const verdict = v.say(step.under ? 'reciprocal.under' : 'reciprocal.right', values);
      return v.both(v.say(`reciprocal.${step.kind}`, numbers), verdict);
    }
    case 'done': {
      const rest = v.shown.rest;
      const key = purpose ? 'reciprocal.done-whole' : isZero(rest) ? 'reciprocal.done' : 'divide.enough';
      const quotient = v.number(step.quotient, 'result', scale + step.zeros);
      return v.say(key, { quotient, rest: v.number(rest, 'carry') });
    }
  }
};
