import type { Figure } from '../../digits/figure.ts';
import { figureText, superscript } from '../numerals.ts';
import { rightDigits } from '../settled.ts';
import type { Part, Role, Sentence } from '../speaker.ts';
import type { Narrator, Narrators, Voice } from './voice.ts';

/** A number with its exponent, such as 3⁴ or (−2)⁵. */
export function raised(v: Voice, x: Figure, n: number, role: Role = 'first'): Sentence {
  const base = v.number(x, role);
  const bare = /^[\d.,…]+$/.test(base.text);
  return [{ text: bare ? '' : '(' }, base, { text: (bare ? '' : ')') + superscript(n) }];
}

/** A power as the product that makes it: 3⁴ = 3² × 3², 3⁵ = 3⁴ × 3, or 2⁻² = 2⁻¹ ÷ 2. */
export function fromLowerPowers(v: Voice, a: Figure, n: number, isSquare: boolean): Sentence {
  const power = (k: number): Sentence => raised(v, a, k);
  const [left, right] = isSquare ? [n / 2, n / 2] : [n - Math.sign(n), 1];
  const sign = v.speaker.text(n < 0 ? 'sign.divide' : 'sign.multiply');
  return [...power(n), { text: ' = ' }, ...power(left), { text: ` ${sign} ` }, ...power(right)];
}

/** A function's value, without the last digits that the cuts along the way may have spoiled. */
export function aboutPart(v: Voice, value: Figure, good: number): Part {
  return { text: v.speaker.numeral(figureText(rightDigits(value, v.base, good), 10)), role: 'result' };
}

/** Once digits have been cut along the way, the result is only what the working has come to. */
function soFar(v: Voice, step: { a: Figure; exponent: number; result: Figure }, isSquare = false): Sentence {
  const { a, exponent } = step;
  const result = v.number(step.result, 'result');
  return step.result.rounded
    ? v.say('power.kept', { power: raised(v, a, exponent), result })
    : v.say('power.so-far', { power: fromLowerPowers(v, a, exponent, isSquare), result });
}

const shortcut: Narrator<'shortcut'> = ({ reason, result }, v) =>
  v.say(`shortcut.${reason}`, { result: v.number(result, 'result') });

const power: Narrator<'power'> = (step, v) => {
  if (step.kind === 'reciprocal') return v.say('power.reciprocal', { power: raised(v, step.a, step.n) });
  if (step.kind === 'fraction')
    return v.say(step.flip ? 'power.flip' : 'power.fraction', { a: v.number(step.a, 'first') });
  const { root, p, q } = step;
  return v.say('power.exact-root', {
    p: v.integer(p),
    q: v.integer(q),
    root: v.number(root, 'first'),
    power: raised(v, root, p),
  });
};

const squaring: Narrator<'power-squaring'> = (step, v) => {
  const { n, i, exponent } = step;
  const bits = n.toString(2);
  const a = v.number(step.a, 'first');
  switch (step.kind) {
    case 'bit':
      if (i === 1)
        return v.say('power-squaring.start', {
          n: v.integer(n, 'second'),
          bits: { text: bits, role: 'second' },
          a,
        });
      return v.say('power-squaring.bit', {
        power: raised(v, step.a, exponent),
        next: v.integer(2 * exponent),
      });
    case 'one':
      return v.say('power-squaring.one', { a, exponent: v.integer(exponent), next: v.integer(exponent + 1) });
    case 'product':
      return soFar(v, step, exponent % 2 === 0);
    case 'done': {
      const count = bits.length + bits.replaceAll('0', '').length - 2;
      const done = v.say('power-squaring.done', { result: v.number(step.result, 'result') });
      return count < n - 1 ? v.both(done, v.say('power-squaring.saved', { count, slow: n - 1 })) : done;
    }
  }
};

const repeated: Narrator<'power-repeated'> = (step, v) => {
  if (step.kind === 'product') return soFar(v, step);
  const { a, n } = step;
  return v.say(n < 0 ? 'power.repeated-divide' : 'power.repeated', {
    power: raised(v, a, n),
    a: v.number(a, 'first'),
    n: Math.abs(n),
  });
};

const logarithm: Narrator<'power-logarithm'> = (step, v) => {
  if (step.kind === 'exponent')
    return v.say('power-logarithm.exponent', { t: aboutPart(v, step.t, step.good) });
  const values = { a: v.number(step.a, 'first'), b: v.number(step.b, 'second') };
  if (step.kind === 'plan') return v.say(`power-logarithm.plan-${step.by}`, values);
  return v.say(`power-logarithm.${step.by}`, { ...values, ln: aboutPart(v, step.ln, step.good) });
};

export const powers = {
  shortcut,
  power,
  'power-squaring': squaring,
  'power-repeated': repeated,
  'power-logarithm': logarithm,
} satisfies Partial<Narrators>;
