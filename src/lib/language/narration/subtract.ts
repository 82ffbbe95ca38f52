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

export const subtract = {
  'subtract-ripple': subtractRipple,
  'subtract-borrow': subtractWithBorrow,
  'subtract-two-pass': twoPass('subtract'),
} satisfies Partial<Narrators>;
