import type { Complex } from '../../../routines/multiply/fft/points.ts';
import type { TransformStep } from '../../../routines/multiply/fft/transform.ts';
import type { Speaker } from '../../speaker.ts';
import type { Narrator } from '../voice.ts';

export type ButterflyStep = Extract<TransformStep, { kind: 'butterfly' }>;

function rounded(part: number): number {
  return Number(part.toFixed(Math.abs(part) < 1000 ? 2 : 0));
}

/** To two places, or to none from a thousand up. Two long parts side by side are cut to three digits each. */
export function complexText(speaker: Speaker, z: Complex): string {
  const [re, im] = z.map(rounded);
  if (!im) return speaker.numeral(String(re));
  const short = (part: number): string =>
    Math.abs(part) < 1e7 ? String(part) : part.toExponential(2).replace('+', '');
  const imaginary = `${Math.abs(im) === 1 ? '' : short(Math.abs(im))}i`;
  return speaker.numeral(`${re ? short(re) : ''}${im < 0 ? '-' : re ? '+' : ''}${imaginary}`);
}

/** What went into a butterfly, found from what came out: u, v, and v once it was turned. */
export function inputsOf({ w: [cos, sin], results: [sum, difference] }: ButterflyStep): Complex[] {
  const [re, im] = [0, 1].map((part) => (sum[part] - difference[part]) / 2);
  return [
    [sum[0] - re, sum[1] - im],
    [re * cos + im * sin, im * cos - re * sin],
    [re, im],
  ];
}

/** The part of a circle that a butterfly turns by, in lowest terms, and negative on the way back. */
export function turnText({ k, size, w }: ButterflyStep): string {
  const common = k & -k;
  return `${w[1] < 0 ? '−' : ''}${k / common}/${size / common}`;
}

export const multiplyFft: Narrator<'multiply-fft'> = (step, v) => {
  const { n } = step;
  const operands = { a: v.number(v.shown.a, 'first'), b: v.number(v.shown.b, 'second') };
  switch (step.kind) {
    case 'start':
      return v.say(step.unit === v.base ? 'multiply-fft.start' : 'multiply-fft.start-pieces', {
        ...operands,
        n,
        unit: step.unit,
      });
    case 'load':
      return v.say('multiply-fft.load', { number: operands[step.operand], n });
    case 'points': {
      // The first point is 1, where a polynomial's value is the sum of its coefficients, and so is exact.
      const [x, y] = step.factors.map((values) => values[0][0]);
      return v.say('multiply-fft.points', { n, x: v.integer(x, 'first'), y: v.integer(y, 'second') });
    }
    case 'join':
      return v.say('multiply-fft.join', { n, product: v.number(step.product, 'result') });
    default:
      return v.say(`multiply-fft.${step.kind}`, { n });
  }
};

export const transform: Narrator<'transform'> = (step, v) => {
  if (step.kind === 'shuffle') return v.say(step.sign > 0 ? 'transform.shuffle' : 'transform.shuffle-back');
  const text = (z: Complex): string => complexText(v.speaker, z);
  const [u, other, turned] = inputsOf(step).map(text);
  const [sum, difference] = step.results.map((z) => ({ text: text(z), role: 'result' as const }));
  const inputs = { u: { text: u, role: 'first' }, v: { text: other, role: 'second' } } as const;
  const values = { i: step.i, j: step.j, sum, difference, ...inputs };
  const sentence = step.k
    ? v.say('transform.turned', { ...values, turned, turn: { text: turnText(step), role: 'carry' } })
    : v.say('transform.plain', values);
  return addsUp(step) ? sentence : v.both(sentence, v.say('transform.rounded'));
};

/** Whether a butterfly's sum and difference can be checked from its rounded inputs. */
function addsUp(step: ButterflyStep): boolean {
  const [u, , turned, sum, difference] = [...inputsOf(step), ...step.results].map((z) => z.map(rounded));
  const slips = [0, 1].flatMap((at) => [u[at] + turned[at] - sum[at], u[at] - turned[at] - difference[at]]);
  return slips.every((slip) => Math.abs(slip) < 0.005);
}
