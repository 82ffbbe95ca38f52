import type { Numeral } from '../../../digits/digits.ts';
import type { Figure } from '../../../digits/figure.ts';
import { signOf } from '../../../language/notation.ts';
import { ELLIPSIS, figureText } from '../../../language/numerals.ts';
import type { Part, Role, Sentence } from '../../../language/speaker.ts';
import { isZero } from '../../../routines/cells.ts';
import type { CutProduct } from '../../../routines/divide/newton/scaled.ts';
import { history, stepOf } from '../../../trace/lookup.ts';
import type { MomentOf } from '../../../trace/moment.ts';
import { lineHeight, roomFor, ruled, type Line } from '../parts/lines.ts';
import type { Pad, Painter } from '../parts/pad.ts';
import { Sheet } from '../parts/sheet.ts';
import { withUnits } from './digits.ts';

/** Writes the numbers of a line that has `count` long ones. */
function writer(pad: Pad, count = 2): (number: Numeral | Figure, role?: Role) => Part {
  return (number, role) => ({
    text: pad.speaker.numeral(figureText(number, pad.base, roomFor(pad, count))),
    role,
  });
}

/** All three numbers may be long, so the product gets a line of its own. */
function productLines(pad: Pad, [x, y, product]: CutProduct, role?: Role): Line[] {
  const factors = [writer(pad)(x), { text: ` ${signOf(pad.speaker, 'multiply')} ` }, writer(pad)(y)];
  return [
    { id: 'factors', text: factors },
    { id: 'product', text: [{ text: '≈ ' }, writer(pad, 1)(product, role)] },
  ];
}

/** Every x so far, one under another, with its good digits shaded: a staircase whose steps double. */
export const reciprocal: Painter<'reciprocal'> = (moment, pad) => {
  const steps = [...history(moment)].map(({ step }) => step).reverse();
  const { wanted } = stepOf(moment, 'guess');
  const rounds = steps.filter((step) => 'good' in step);
  const { x, good } = rounds[rounds.length - 1];
  const topOf = ({ digits, scale }: Figure): number => digits.length - 1 - scale;
  const height = Math.min(pad.height - 2 * lineHeight(pad) - 5, 0.62 * pad.height);
  const extent = { left: 1, right: good - wanted - x.scale, rows: Math.ceil(Math.log2(wanted)) + 1 };
  // The middle of the good digits, or their end once there are too many to see.
  const focus = { col: topOf(x) - Math.max(good >> 1, good - 6), row: rounds.length - 1 };
  const sheet = new Sheet({ ...pad, height }, extent, focus);
  rounds.forEach((round, row) => {
    const [top, { digits, scale }] = [topOf(round.x), round.x];
    const last = top - round.good + 1;
    const tone = row === rounds.length - 1 ? 'carry bold' : 'carry';
    const look = (col: number): string =>
      col >= last && col <= top ? tone : row === rounds.length - 1 ? 'carry' : 'muted';
    sheet.write(`name:${row}`, 1, row, 'x ≈', { shrink: 0.7, look: 'muted' });
    sheet.band(`good:${row}`, { col: top, row }, { col: last, row }, 'tinted carry');
    sheet.number(`x${row}`, withUnits(digits, scale), { row, right: -scale, scale, look });
  });
  const { step } = moment;
  const lines =
    'working' in step
      ? productLines(pad, step.working, step.kind === 'improve' ? 'carry' : undefined)
      : [{ id: 'key', text: pad.speaker.say('reciprocal.key') }];
  return [...sheet.finish(), ...ruled(pad, lines, height)];
};

/** What one step adds to the page of products and corrections. */
function lineOf({ step, shown }: MomentOf<'divide-newton'>, pad: Pad): Sentence {
  const n = writer(pad);
  const { a, b, taken } = shown;
  const [times, divide] = ['multiply', 'divide'].map((name) => ({ text: ` ${signOf(pad.speaker, name)} ` }));
  const equals = { text: ' = ' };
  switch (step.kind) {
    case 'start':
      return [{ text: 'x = 1' }, divide, n(b, 'second')];
    case 'pad':
      return [n(a, 'first'), times, { text: 'x' }];
    case 'multiply':
    case 'lower':
      return [n(step.quotient, 'result'), times, n(b, 'second'), equals, n(taken)];
    case 'subtract':
      return [n(a, 'first'), { text: ' − ' }, n(taken), equals, n(step.rest, 'carry')];
    case 'raise':
      return pad.speaker.say('reciprocal.raised', {
        quotient: n(step.quotient, 'result'),
        rest: n(step.rest, 'carry'),
      });
    default:
      return [];
  }
}

export const divideNewton: Painter<'divide-newton'> = (moment, pad) => {
  const { step, frame } = moment;
  const lines: Line[] = [];
  if (step.kind === 'done') {
    const quotient = {
      negative: false,
      digits: step.quotient,
      scale: (frame.setting.scale ?? 0) + step.zeros,
    };
    const goesOn = !frame.setting.purpose && !isZero(moment.shown.rest);
    const written = [writer(pad, 1)(quotient, 'result'), { text: goesOn ? ELLIPSIS : '' }];
    const text = pad.speaker.say('reciprocal.quotient', { quotient: written });
    lines.push({ id: 'done', text, lit: true });
  }
  for (const each of history(moment)) {
    const text = lineOf(each, pad);
    if (text.length) lines.unshift({ id: String(each.index), text, lit: each.index === moment.index });
    if (each.step.kind !== 'estimate') continue;
    const [factors, product] = productLines(pad, each.step.working, 'result');
    lines.unshift(factors, { ...product, lit: each.index === moment.index });
    break;
  }
  return ruled(pad, lines);
};
