import type { Narrator } from './voice.ts';

export const compare: Narrator<'compare'> = (step, v) => {
  const [a, b] = [v.shown.a, v.shown.b];
  const numbers = { a: v.number(a, 'first', v.setting.scale), b: v.number(b, 'second', v.setting.scale) };
  switch (step.kind) {
    case 'start':
      return v.say(v.setting.purpose === 'subtract' ? 'compare.start-subtract' : 'compare.start', numbers);
    case 'lengths': {
      const [same, longer] = v.hasWideCells
        ? (['same-cells', 'more-cells'] as const)
        : (['same-length', 'longer'] as const);
      // With a point, a number may be written with zeros that it does not hold, so digits are not counted.
      if (step.longer === 0)
        return v.say(v.setting.scale ? 'compare.same-reach' : `compare.${same}`, { digits: a.length });
      const [larger, smaller] = step.longer > 0 ? [numbers.a, numbers.b] : [numbers.b, numbers.a];
      const lengths = { more: Math.max(a.length, b.length), fewer: Math.min(a.length, b.length) };
      return v.say(v.setting.scale ? 'compare.reaches-higher' : `compare.${longer}`, {
        larger,
        smaller,
        ...lengths,
      });
    }
    case 'column': {
      const values = { place: v.place(step.i), x: v.digit(step.x, 'first'), y: v.digit(step.y, 'second') };
      if (step.x === step.y) return v.say('compare.tie', values);
      return v.say('compare.differs', {
        ...values,
        sign: step.x < step.y ? '<' : '>',
        larger: step.x < step.y ? numbers.b : numbers.a,
      });
    }
    case 'equal':
      return v.say('compare.equal');
  }
};
