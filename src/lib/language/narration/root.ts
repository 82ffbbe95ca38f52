import type { Numeral } from '../../digits/digits.ts';
import type { Figure } from '../../digits/figure.ts';
import { isZero } from '../../routines/cells.ts';
import { nextUp, withLastCell } from '../settled.ts';
import type { Sentence } from '../speaker.ts';
import { raised } from './power.ts';
import type { Narrator, Narrators, Voice } from './voice.ts';

const root: Narrator<'root'> = (step, v) => {
  const a = v.number(step.a, 'first');
  return step.kind === 'sign'
    ? v.say('root.sign', { a })
    : v.say('root.exact', { a, power: raised(v, step.result, step.n, 'result') });
};

const cut: Narrator<'root-cut'> = (step, v) =>
  step.kind === 'move-point'
    ? v.say('root.move-point', {
        n: step.n,
        places: Math.abs(step.shift * step.n),
        a: v.number(step.a, 'first'),
      })
    : v.say('root.move-back', { places: Math.abs(step.shift), result: v.number(step.result, 'result') });

/** Twice the root so far: a square root's slope without the place left for the new digit. */
export function doubled({ digits }: Figure): Numeral {
  return { length: digits.length - 1, digitAt: (place) => digits.digitAt(place + 1) };
}

/** What a trial digit adds to the power, as a sum: 24 × 4 for a square, or 12³ − 10³. */
export function growthSum(
  v: Voice,
  { n, d, result: root, slope }: { n: number; d: number; result: Figure; slope: Figure },
): Sentence {
  const digit = withLastCell({ length: 1, digitAt: () => 0 }, d);
  if (isZero(root.digits)) return raised(v, digit, n, 'result');
  if (n === 2) {
    return v.joined(
      [v.number(withLastCell(doubled(slope), d), 'second'), v.number(digit, 'result')],
      v.speaker.text('sign.multiply'),
    );
  }
  const [larger, smaller] = [d, 0].map((last) => raised(v, withLastCell(root.digits, last), n, 'result'));
  return [...larger, { text: ' − ' }, ...smaller];
}

const digits: Narrator<'root-digits'> = (step, v) => {
  if (step.kind === 'group')
    return v.say(step.n === 2 ? 'root.pairs' : 'root.groups', { a: v.number(step.a, 'first'), n: step.n });
  if (step.kind === 'done')
    return v.say(step.result.rounded ? 'root.done-cut' : 'root.done-exact', {
      result: v.number(step.result, 'result'),
      next: v.number(nextUp(step.result, v.base)),
    });
  const { n } = step;
  const rest = v.number(step.rest, 'carry');
  const first = isZero(step.result.digits);
  const isSquare = n === 2 && !first;
  const sides = {
    root: v.number(step.result),
    side: v.number(withLastCell(step.result.digits, 0), 'result'),
  };
  if (step.kind === 'bring-down')
    return v.say(isSquare ? 'root.bring-pair' : 'root.bring-group', { ...sides, rest });
  const values = { ...sides, n, rest, d: v.digit(step.d, 'result') };
  if (step.kind === 'subtract')
    return v.say(isSquare && step.d ? 'root.subtract-square' : 'root.subtract', {
      ...values,
      root: v.number(step.result, 'result'),
      original: v.number(step.original),
      taken: v.number(step.taken),
    });
  const slope = v.number(step.slope, 'second');
  if (step.kind === 'estimate') {
    if (step.d && first) return v.say(n === 2 ? 'root.first-square' : 'root.first', values);
    return v.say(`root.${step.d ? 'estimate' : 'zero'}${isSquare ? '-square' : ''}`, { ...values, slope });
  }
  const tried = {
    ...values,
    sum: growthSum(v, step),
    taken: v.number(step.taken),
    next: v.digit(step.d - 1),
  };
  if (!isSquare) return v.say(step.over ? 'root.over' : first ? 'root.first-fits' : 'root.fits', tried);
  const length = v.number(withLastCell(doubled(step.slope), step.d), 'second');
  return v.say(step.over ? 'root.over-square' : 'root.fits-square', { ...tried, slope, length });
};

const newton: Narrator<'root-newton'> = (step, v) => {
  const values = { n: step.n, guess: v.number(step.guess, 'result') };
  if (step.kind === 'partner')
    return v.say('root-newton.partner', { ...values, partner: v.number(step.partner, 'second') });
  if (step.kind === 'guess' || step.kind === 'test') return v.say(`root-newton.${step.kind}`, values);
  const a = v.number(step.a, 'first');
  if (step.kind === 'start')
    return v.say(step.n === 2 ? 'root-newton.start-square' : 'root-newton.start', { ...values, a });
  const verdict = step.order === 0 ? 'exact' : !step.last ? 'more' : step.order < 0 ? 'below' : 'above';
  return v.say(`root-newton.${verdict}`, { ...values, a });
};

export const roots = {
  root,
  'root-cut': cut,
  'root-digits': digits,
  'root-newton': newton,
} satisfies Partial<Narrators>;
