import type { Numeral } from '../../../digits/digits.ts';
import { isZero } from '../../../routines/cells.ts';
import type { Part } from '../../speaker.ts';
import type { Narrator } from '../voice.ts';

export const ONE: Numeral = { length: 1, digitAt: (place) => Number(place === 0) };

export function withZeros(number: Numeral, zeros: number): Numeral {
  if (isZero(number)) return number;
  return {
    length: number.length + zeros,
    digitAt: (place) => (place < zeros ? 0 : number.digitAt(place - zeros)),
  };
}

export const multiplyKaratsuba: Narrator<'multiply-karatsuba'> = (step, v) => {
  const first = (number: Numeral): Part => v.number(number, 'first');
  const second = (number: Numeral): Part => v.number(number, 'second');
  const { a, b, high, low } = v.shown;
  const piece = 'piece' in step && step.piece !== 'asked' ? step.piece : undefined;
  const name = piece ? v.say(`multiply-karatsuba.piece.${piece}`) : '';
  if (step.kind === 'partial-product') {
    const values = { name, a: first(a), b: second(b), product: v.number(step.product, 'result') };
    return v.say(piece ? 'multiply-karatsuba.leaf-piece' : 'multiply-karatsuba.leaf', values);
  }
  const call = { a: v.number(a), b: v.number(b) };
  if (step.kind === 'split' || step.kind === 'sums') {
    const [[a1, b1], [a0, b0]] = [step.parts.high, step.parts.low];
    const halves = { a1: first(a1), a0: first(a0), b1: second(b1), b0: second(b0) };
    if (step.kind === 'split') {
      const values = { name, a: first(a), b: second(b), ...halves };
      return v.say(piece ? 'multiply-karatsuba.split-piece' : 'multiply-karatsuba.split', values);
    }
    const [aSum, bSum] = step.parts.sums;
    return v.say('multiply-karatsuba.sums', { ...call, ...halves, aSum: first(aSum), bSum: second(bSum) });
  }
  const corners = { high: v.number(high), low: v.number(low) };
  if (step.kind === 'middle') {
    const [both, middle] = [v.number(step.parts.both), v.number(step.parts.middle, 'result')];
    return v.say('multiply-karatsuba.middle', { ...call, ...corners, both, middle });
  }
  const [unit, square] = [step.half, 2 * step.half].map((zeros) => v.number(withZeros(ONE, zeros)));
  const [middle, product] = [v.number(step.parts.middle), v.number(step.product, 'result')];
  const [a1, b1] = step.parts.high.map((half) => withZeros(half, step.half));
  const sum = v.say('multiply-karatsuba.join', {
    a1: first(a1),
    b1: second(b1),
    ...corners,
    middle,
    unit,
    square,
    product,
  });
  return piece ? v.both(sum, v.say(`multiply-karatsuba.back.${piece}`)) : sum;
};
