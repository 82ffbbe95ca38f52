import type { ExpSeriesStep } from '../../numbers/series/exp-series.ts';
import { isZero } from '../../routines/cells.ts';
import { settledDigits } from '../settled.ts';
import type { Sentence } from '../speaker.ts';
import type { Narrator, Narrators, Voice } from './voice.ts';

type TermStep = Extract<ExpSeriesStep, { kind: 'term' | 'next-term' }>;

/** Past this term, the top and bottom of e's fraction would crowd the sentence. */
const LONGEST_FRACTION = 12;

function term(step: TermStep, v: Voice): Sentence {
  if (step.kind === 'next-term') return v.say('series.next-term', { term: v.number(step.term, 'second') });
  const settled = settledDigits(step.sum, v.base, step.sure);
  const key = isZero(step.term.digits) ? 'last' : settled ? 'term' : 'early';
  return v.say(`series.${key}`, { sum: v.number(step.sum, 'result'), settled });
}

const e: Narrator<'e-series'> = (step, v) => {
  if (step.kind === 'start') return v.say('e.start');
  if (step.kind === 'divide') return v.say('e.divide', { places: step.places });
  const values = { i: v.integer(step.i), numerator: v.number(step.numerator, 'first') };
  if (step.kind === 'numerator') return v.say('e.numerator', values);
  return v.say(step.i > LONGEST_FRACTION ? 'e.long-term' : 'e.term', {
    ...values,
    denominator: v.number(step.denominator, 'second'),
    sum: v.number(step.sum, 'result'),
    settled: settledDigits(step.sum, v.base, step.sure, 'up'),
  });
};

const pi: Narrator<'pi-series'> = (step, v) => {
  switch (step.kind) {
    case 'plan':
      return v.say('pi.plan');
    case 'start':
      return v.say('pi.start', {
        c: step.c,
        q: step.q,
        square: v.integer(step.q ** 2),
        sum: v.number(step.sum, 'result'),
      });
    case 'combine':
      return v.say('pi.combine', { a: v.number(step.a, 'first'), b: v.number(step.b, 'second') });
    default:
      return term(step, v);
  }
};

const exp: Narrator<'exp-series'> = (step, v) => {
  switch (step.kind) {
    case 'halve':
      return v.say('exp.halve', { a: v.number(step.a, 'first'), halvings: step.halvings });
    case 'start':
      return v.say('exp.start', { r: v.number(step.r, 'first') });
    case 'undo':
    case 'square':
      return v.say(`exp.${step.kind}`, {
        i: 'i' in step ? step.i : 0,
        halvings: step.halvings,
        sum: v.number(step.sum, 'result'),
      });
    default:
      return term(step, v);
  }
};

const ln: Narrator<'ln-series'> = (step, v) => {
  switch (step.kind) {
    case 'root':
      return v.say('ln.root', { original: v.number(step.original, 'first'), y: v.number(step.y, 'result') });
    case 'ratio':
      return v.say('ln.ratio', { y: v.number(step.y, 'first') });
    case 'start':
      return v.say('ln.start', { u: v.number(step.u, 'first') });
    case 'double':
      return v.say('ln.double', { roots: step.roots });
    default:
      return term(step, v);
  }
};

const settle: Narrator<'settle'> = ({ alike, ends, rounded }, v) =>
  v.say(alike ? 'settle.alike' : 'settle.apart', {
    low: v.number(ends[0], 'first'),
    high: v.number(ends[1], 'second'),
    result: v.number(rounded[0], 'result'),
  });

export const series = {
  'e-series': e,
  'pi-series': pi,
  'exp-series': exp,
  'ln-series': ln,
  settle,
} satisfies Partial<Narrators>;
