import type { Part, Sentence } from '../speaker.ts';
import { operandsOf, trimSentence, twoPass } from './columns.ts';
import type { Narrator, Narrators } from './voice.ts';

const subtractRipple: Narrator<'subtract-ripple'> = (step, v) => {
  switch (step.kind) {
    case 'start':
      return v.say('subtract.start', operandsOf(v));
    case 'short': {
      const key =
        v.shown.a.digitAt(step.i + 1) === 0 ? 'subtract-ripple.short-zero' : 'subtract-ripple.short';
      return v.say(key, {
        place: v.place(step.i),
        x: v.digit(step.x, 'first'),
        y: v.digit(step.y, 'second'),
      });
    }
    case 'borrow':
      return v.say('subtract-ripple.borrow', {
        one: v.digit(1, 'carry'),
        from: v.place(step.j, 'from'),
        lent: v.digit(step.lent, 'first'),
        the: v.place(step.j - 1, 'the'),
        worth: v.integer(v.base, 'carry'),
        had: v.digit(step.received - v.base),
        received: v.digit(step.received, 'first'),
      });
    case 'column': {
      const values = {
        place: v.place(step.i),
        x: v.digit(step.x, 'first'),
        digit: v.digit(step.x - step.y, 'result'),
      };
      if (step.i >= v.shown.b.length) return v.say('subtract.alone', values);
      return v.say('subtract.column', { ...values, y: v.digit(step.y, 'second') });
    }
    case 'trim':
      return trimSentence(v, step.zeros);
  }
};

const subtractWithBorrow: Narrator<'subtract-borrow'> = (step, v) => {
  if (step.kind === 'start') return v.say('subtract.start', operandsOf(v));
  if (step.kind === 'trim') return trimSentence(v, step.zeros);
  const { i, t } = step;
  const [x, y, one] = [v.digit(step.x, 'first'), v.digit(step.y, 'second'), v.digit(1, 'carry')];
  const digit = v.digit(t < 0 ? t + v.base : t, 'result');
  const values = {
    place: v.place(i),
    from: v.place(i + 1, 'from'),
    x,
    y,
    one,
    digit,
    t: t < 0 ? v.digit(t) : digit,
  };
  if (step.kind === 'borrow') return v.say('subtract-borrow.borrow', values);
  const hasY = i < v.shown.b.length;
  const sum = v.joined([x, ...(hasY ? [y] : []), ...(step.borrow ? [one] : [])], '−');
  if (step.borrow)
    return v.say(t < 0 ? 'subtract-borrow.pay-short' : 'subtract-borrow.pay', { ...values, sum });
  if (t < 0) return v.say('subtract-borrow.short', { ...values, sum });
  return v.say(hasY ? 'subtract.column' : 'subtract.alone', values);
};

const subtractByEqualAdditions: Narrator<'subtract-equal-additions'> = (step, v) => {
  if (step.kind === 'start') return v.say('subtract.start', operandsOf(v));
  if (step.kind === 'trim') return trimSentence(v, step.zeros);
  const { i, borrow } = step;
  const [x, ten, one] = [v.digit(step.x, 'first'), v.integer(v.base, 'carry'), v.digit(1, 'carry')];
  const below = [
    ...(i < v.shown.b.length ? [v.digit(step.y, 'second')] : []),
    ...(step.below > step.y ? [one] : []),
  ];
  const values = { place: v.place(i), x, digit: v.digit(step.x + borrow * v.base - step.below, 'result') };
  if (step.kind === 'borrow')
    return v.say('subtract-equal-additions.give', {
      ...values,
      below: v.joined(below),
      ten,
      one,
      the: v.place(i + 1, 'the'),
    });
  if (below.length === 0) return v.say('subtract.alone', values);
  const grouped = (terms: Part[]): Sentence =>
    terms.length > 1 ? [{ text: '(' }, ...v.joined(terms), { text: ')' }] : terms;
  const sum = [...grouped(borrow ? [x, ten] : [x]), { text: ' − ' }, ...grouped(below)];
  return v.say('subtract-equal-additions.column', { ...values, sum });
};

export const subtract = {
  'subtract-ripple': subtractRipple,
  'subtract-borrow': subtractWithBorrow,
  'subtract-equal-additions': subtractByEqualAdditions,
  'subtract-two-pass': twoPass('subtract'),
} satisfies Partial<Narrators>;
