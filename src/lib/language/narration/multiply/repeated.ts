import type { Numeral } from '../../../digits/digits.ts';
import type { Narrator } from '../voice.ts';

export const multiplyRepeated: Narrator<'multiply-repeated'> = (step, v) => {
  const operands = { a: v.number(v.shown.a, 'first'), b: v.number(v.shown.b, 'second') };
  if (step.kind === 'start') return v.say('multiply-repeated.start', operands);
  const { j, y } = step;
  const values = {
    ...operands,
    y: v.digit(y, 'second'),
    wanted: y,
    the: v.place(j, 'the'),
    // For a zero it is not written down.
    shifted: v.number(v.shown.shifted, y ? 'first' : undefined),
    product: v.number(v.shown.product, 'result'),
  };
  if (step.kind === 'add')
    return v.say('multiply-repeated.add', {
      ...values,
      count: step.count,
      original: v.number(step.original),
    });
  if (step.kind === 'partial-product') {
    const b = v.shown.b;
    const done: Numeral = { length: j + 1, digitAt: (place) => (place <= j ? b.digitAt(place) : 0) };
    return v.say('multiply-repeated.so-far', { ...values, done: v.number(done, 'second') });
  }
  const order = v.say(y ? 'multiply-repeated.digit' : 'multiply-repeated.zero', values);
  return j ? v.both(v.say('multiply-repeated.shift', values), order) : order;
};
