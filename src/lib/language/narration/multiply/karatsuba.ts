import type { Numeral } from '../../../digits/digits.ts';
import type { Part } from '../../speaker.ts';
import type { Narrator } from '../voice.ts';

export const multiplyKaratsuba: Narrator<'multiply-karatsuba'> = (step, v) => {
  const first = (number: Numeral): Part => v.number(number, 'first');
  const second = (number: Numeral): Part => v.number(number, 'second');
  const shown = (name: 'high' | 'low' | 'product'): Part =>
    v.number(v.shown[name], name === 'product' ? 'result' : undefined);
  if (step.kind === 'partial-product')
    return v.say('multiply-karatsuba.leaf', {
      a: first(step.a),
      b: second(step.b),
      product: shown('product'),
    });
  if (step.kind === 'split' || step.kind === 'sums') {
    const [[a1, b1], [a0, b0]] = [step.parts.high, step.parts.low];
    const halves = { a1: first(a1), a0: first(a0), b1: second(b1), b0: second(b0) };
    const values = { a: first(v.shown.a), b: second(v.shown.b), ...halves };
    if (step.kind === 'split') return v.say('multiply-karatsuba.split', values);
    const [aSum, bSum] = step.parts.sums;
    return v.say('multiply-karatsuba.sums', { ...values, aSum: first(aSum), bSum: second(bSum) });
  }
  const three = { high: shown('high'), low: shown('low'), middle: v.number(step.parts.middle) };
  if (step.kind === 'middle')
    return v.say('multiply-karatsuba.middle', { ...three, both: v.number(step.parts.both) });
  const [unit, square] = [step.half, 2 * step.half].map((zeros) => v.number(oneWith(zeros)));
  return v.say('multiply-karatsuba.join', { ...three, unit, square, product: shown('product') });
};

function oneWith(zeros: number): Numeral {
  return { length: zeros + 1, digitAt: (place) => Number(place === zeros) };
}
