import type { Figure } from '../../digits/figure.ts';
import type { FactorialStep } from '../../numbers/factorial/factorial.ts';
import type { FallingStep } from '../../numbers/factorial/falling.ts';
import type { PowerLogarithmStep } from '../../numbers/power/logarithm.ts';
import type { PowerRepeatedStep } from '../../numbers/power/repeated.ts';
import type { PowerSquaringStep } from '../../numbers/power/squaring.ts';
import type { PowerStep } from '../../numbers/power/index.ts';
import type { RoundStep } from '../../numbers/rounding/round.ts';
import type { ShortcutStep } from '../../numbers/functions/shortcut.ts';
import { superscript } from '../numerals.ts';
import type { Role, Sentence } from '../speaker.ts';
import type { Narrator, Narrators, Voice } from './voice.ts';

/** A number with its exponent, such as 3⁴ or (−2)⁵. */
export function raised(v: Voice, x: Figure, n: number, role: Role = 'first'): Sentence {
  const base = v.number(x, role);
  const bare = /^[\d.,…]+$/.test(base.text);
  return [{ text: bare ? '' : '(' }, base, { text: (bare ? '' : ')') + superscript(n) }];
}

/** Once digits have been cut along the way, the result is only what the working has come to. */
function soFar(v: Voice, { a, exponent, result }: { a: Figure; exponent: number; result: Figure }): Sentence {
  const values = { power: raised(v, a, exponent), result: v.number(result, 'result') };
  return v.say(result.rounded ? 'power.kept' : 'power.so-far', values);
}

const shortcut: Narrator<ShortcutStep> = ({ reason, result }, v) =>
  v.say(`shortcut.${reason}`, { result: v.number(result, 'result') });

const power: Narrator<PowerStep> = (step, v) => {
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

const squaring: Narrator<PowerSquaringStep> = (step, v) => {
  const { n, i, exponent } = step;
  const bits = n.toString(2);
  const a = v.number(step.a, 'first');
  switch (step.kind) {
    case 'bit':
      if (i === 1)
        return v.say('squaring.start', {
          n: v.integer(n, 'second'),
          bits: { text: bits, role: 'second' },
          a,
        });
      return v.say('squaring.bit', { power: raised(v, step.a, exponent), next: v.integer(2 * exponent) });
    case 'one':
      return v.say('squaring.one', { a, exponent: v.integer(exponent), next: v.integer(exponent + 1) });
    case 'product':
      return soFar(v, step);
    case 'done': {
      const count = bits.length + bits.replaceAll('0', '').length - 2;
      return count < n - 1
        ? v.both(soFar(v, step), v.say('squaring.saved', { count, slow: n - 1 }))
        : soFar(v, step);
    }
  }
};

const repeated: Narrator<PowerRepeatedStep> = (step, v) => {
  if (step.kind === 'product') return soFar(v, step);
  const { a, n } = step;
  return v.say(n < 0 ? 'power.repeated-divide' : 'power.repeated', {
    power: raised(v, a, n),
    a: v.number(a, 'first'),
    n: Math.abs(n),
  });
};

const logarithm: Narrator<PowerLogarithmStep> = (step, v) => {
  if (step.kind === 'exponent') return v.say('logarithm.exponent', { t: v.number(step.t, 'result') });
  const values = { a: v.number(step.a, 'first'), b: v.number(step.b, 'second') };
  if (step.kind === 'plan') return v.say(`logarithm.plan-${step.by}`, values);
  return v.say(`logarithm.${step.by}`, { ...values, ln: v.number(step.ln, 'result') });
};

const factorial: Narrator<FactorialStep> = (step, v) => {
  if (step.kind === 'start') return v.say('factorial.start', { n: v.integer(step.n, 'first') });
  const values = { power: `${step.i}!`, result: v.number(step.result, 'result') };
  return v.say(step.result.rounded ? 'power.kept' : 'power.so-far', values);
};

const falling: Narrator<FallingStep> = (step, v) =>
  step.kind === 'start'
    ? v.say('falling.start', { a: v.number(step.a, 'first'), count: step.count })
    : v.say('falling.product', { count: step.i + 1, result: v.number(step.result, 'result') });

const round: Narrator<RoundStep> = (step, v) =>
  step.kind === 'count'
    ? v.say('round.count', {
        a: v.number(step.a, 'first'),
        unit: step.places ? `10${superscript(-step.places)}` : '1',
      })
    : v.say(`round.left-${step.tail}`, { kept: v.number(step.kept, 'result') });

export const powers: Narrators = {
  shortcut,
  power,
  'power-squaring': squaring,
  'power-repeated': repeated,
  'power-logarithm': logarithm,
  factorial,
  falling,
  round,
};
