import type { Numeral } from '../../../digits/digits.ts';
import type { Figure } from '../../../digits/figure.ts';
import { bottomOf, topOf } from '../../../language/narration/fractions.ts';
import { signOf, titleSentence } from '../../../language/notation.ts';
import type { Role, Sentence } from '../../../language/speaker.ts';
import { isOne } from '../../../numbers/fractions/fraction.ts';
import type { RoutineName, StepOf } from '../../../routines/routine.ts';
import { ownSteps } from '../../../trace/lookup.ts';
import { numberPart, roomFor } from '../parts/lines.ts';
import type { Pad, Painter, PaperTable } from '../parts/pad.ts';
import { stacked, type Term } from './stacked.ts';

const word = (text: string): Term => ({ top: [{ text }] });
const EQUALS = word('=');

/** A number, with the same thing done to its top and its bottom if `change` is given. */
function term(pad: Pad, x: Figure, role: Role, change: Sentence = []): Term {
  const side = (whole: Figure): Sentence => [numberPart(pad, whole, role), ...change];
  return {
    top: side(topOf(x)),
    bottom: x.denominator || change.length ? side(bottomOf(x)) : undefined,
    role,
  };
}

function by(pad: Pad, operator: string, number: Numeral): Sentence {
  return [{ text: ` ${signOf(pad.speaker, operator)} ` }, numberPart(pad, number, 'carry')];
}

function between(pad: Pad, left: Term, operator: string, right: Term): Term[] {
  const sign = word(operator === 'compare' ? '?' : signOf(pad.speaker, operator));
  const bracketed = !right.bottom && right.top[0].text.startsWith('−');
  return [left, sign, bracketed ? { top: [{ text: '(' }, ...right.top, { text: ')' }] } : right];
}

function both(pad: Pad, { a, b }: { a: Figure; b: Figure }, operator: string): Term[] {
  return between(pad, term(pad, a, 'first'), operator, term(pad, b, 'second'));
}

function worked(pad: Pad, name: string, operands: Figure[]): Sentence {
  return titleSentence(pad.speaker, { name, operands }, pad.base, roomFor(pad, 4));
}

/** A painter for a routine whose steps each add links to one chain of equal expressions. */
function chain<R extends RoutineName>(
  linksOf: (step: StepOf<R>, pad: Pad) => Term[][],
  joint: (step: StepOf<R>) => Term = () => EQUALS,
): Painter<R> {
  return (moment, pad) => {
    const all = [...ownSteps(moment)];
    const groups = all.map(({ step }) => linksOf(step, pad));
    const links = groups.flat().map((link, at) => (at ? [joint(moment.step), ...link] : link));
    return stacked(pad, links, groups.filter((_, at) => all[at].index <= moment.index).flat().length);
  };
}

const toFraction = chain<'to-fraction'>(({ original, result }, pad) => [
  [term(pad, original, 'first')],
  [term(pad, result, 'result')],
]);

const cancelling = chain<'reduce-fraction'>((step, pad) => {
  const [original, result] = [[term(pad, step.original, 'first')], [term(pad, step.result, 'result')]];
  if (step.kind === 'cancel')
    return [[term(pad, step.original, 'first', by(pad, 'divide', step.divisor))], result];
  return step.kind === 'start' ? [original] : step.kind === 'zero' ? [original, result] : [];
});

const reduceFraction: Painter<'reduce-fraction'> = (moment, pad) =>
  moment.step.kind === 'lowest'
    ? stacked(pad, [[term(pad, moment.step.result, 'result')]])
    : cancelling(moment, pad);

const addFractions = chain<'add-fractions'>(
  (step, pad) => {
    const { a, b, operator } = step;
    switch (step.kind) {
      case 'start':
      case 'expand':
        return [both(pad, step, operator)];
      case 'factors': {
        const [forA, forB] = [step.forA, step.forB].map((factor) =>
          isOne(factor) ? [] : by(pad, 'multiply', factor),
        );
        return [between(pad, term(pad, a, 'first', forA), operator, term(pad, b, 'second', forB))];
      }
      case 'numerators':
        if (operator === 'compare' || operator === 'div')
          return [both(pad, { a: topOf(a), b: topOf(b) }, operator)];
        return [[{ top: worked(pad, operator, [a, b].map(topOf)), bottom: [numberPart(pad, bottomOf(a))] }]];
      case 'result':
        return [[term(pad, step.result, 'result')]];
    }
  },
  ({ operator }) => (operator === 'compare' ? word('→') : EQUALS),
);

const multiplyFractions = chain<'multiply-fractions'>((step, pad) => {
  const product = (side: (x: Figure) => Figure): Sentence =>
    worked(pad, 'multiply', [step.a, step.b].map(side));
  switch (step.kind) {
    case 'start':
      return [both(pad, step, 'divide')];
    case 'invert':
      return [both(pad, step, 'multiply')];
    case 'tops':
      return [
        ...(step.inverted ? [] : [both(pad, step, 'multiply')]),
        [{ top: product(topOf), bottom: product(bottomOf) }],
      ];
    case 'bottoms':
      return [[{ top: [numberPart(pad, step.result, 'result')], bottom: product(bottomOf) }]];
    default:
      return [
        ...(step.kind === 'write' ? [both(pad, step, 'divide')] : []),
        [term(pad, step.result, 'result')],
      ];
  }
});

export const fractions = {
  'to-fraction': { paint: toFraction },
  'reduce-fraction': { paint: reduceFraction },
  'add-fractions': { paint: addFractions },
  'multiply-fractions': { paint: multiplyFractions },
} satisfies PaperTable;
