import type { Numeral } from '../../digits/digits.ts';
import type { Figure } from '../../digits/figure.ts';
import { signOf } from '../../language/notation.ts';
import { figureText } from '../../language/numerals.ts';
import type { Part, Role, Sentence } from '../../language/speaker.ts';
import type { NewtonStep, Working } from '../../routines/divide-newton.ts';
import { history, type Moment } from '../../trace/moment.ts';
import type { Mark } from '../marks.ts';
import { footnote, withFoot } from './foot.ts';
import { roomFor, ruled, type Line } from './lines.ts';
import type { Pad, Painter } from './pad.ts';
import { Sheet } from './sheet.ts';

/** Writes the numbers of a line that has three. */
function writer(pad: Pad): (number: Numeral | Figure, role?: Role) => Part {
  return (number, role) => ({
    text: pad.speaker.numeral(figureText(number, pad.base, roomFor(pad, 3))),
    role,
  });
}

function product(pad: Pad, [x, y, result]: Working, role?: Role): Sentence {
  const n = writer(pad);
  return [n(x), { text: ` ${signOf(pad.speaker, 'multiply')} ` }, n(y), { text: ' ≈ ' }, n(result, role)];
}

/** Every x so far, one under another, with its good digits marked: a staircase whose steps double. */
function staircase(moment: Moment<NewtonStep>, pad: Pad): Mark[] {
  const steps = [...history(moment)].map(({ step }) => step).reverse();
  const { wanted } = steps[0] as { wanted: number };
  const rounds = steps.filter((step) => 'good' in step);
  const { x, good } = rounds.at(-1)!;
  const topOf = ({ digits, scale }: Figure): number => digits.length - 1 - scale;
  const extent = { left: 1, right: good - wanted - x.scale, rows: Math.ceil(Math.log2(wanted)) + 1 };
  const sheet = new Sheet(withFoot(pad), extent, { col: topOf(x) - good + 1, row: rounds.length - 1 });
  rounds.forEach((round, row) => {
    const [top, { digits, scale }] = [topOf(round.x), round.x];
    const last = top - round.good + 1;
    const look = row === rounds.length - 1 ? 'carry bold' : 'carry';
    sheet.write(`name:${row}`, 1, row, 'x ≈', { shrink: 0.7, look: 'muted' });
    sheet.band(`good:${row}`, { col: top, row }, { col: last, row }, 'tinted carry');
    sheet.number(`x${row}`, digits, {
      row,
      right: -scale,
      scale,
      look: (col) => (col < last ? 'muted' : look),
    });
  });
  const { step } = moment;
  const working = 'working' in step ? product(pad, step.working) : pad.speaker.say('reciprocal.key');
  return [...sheet.finish(), footnote(pad, working)];
}

/** What one step adds to the page of products and corrections. */
function lineOf({ step, shown }: Moment<NewtonStep>, pad: Pad): Sentence {
  const n = writer(pad);
  const { a, b, taken } = shown as Record<string, Numeral>;
  const [times, divide] = ['multiply', 'divide'].map((name) => ({ text: ` ${signOf(pad.speaker, name)} ` }));
  const equals = { text: ' = ' };
  switch (step.kind) {
    case 'start':
      return [{ text: 'x = 1' }, divide, n(b, 'second')];
    case 'pad':
      return [n(a, 'first'), times, { text: 'x' }];
    case 'estimate':
      return product(pad, step.working, 'result');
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

export const divideNewton: Painter<NewtonStep> = (moment, pad) => {
  const { step, frame } = moment;
  if (['guess', 'check', 'improve'].includes(step.kind)) return staircase(moment, pad);
  const lines: Line[] = [];
  if (step.kind === 'done') {
    const quotient = {
      negative: false,
      digits: step.quotient,
      scale: (frame.setting.scale ?? 0) + step.zeros,
    };
    const text = pad.speaker.say('reciprocal.quotient', { quotient: writer(pad)(quotient, 'result') });
    lines.push({ id: 'done', text, lit: true });
  }
  for (const each of history(moment)) {
    const text = lineOf(each, pad);
    if (text.length) lines.unshift({ id: String(each.index), text, lit: each.index === moment.index });
    if (each.step.kind === 'estimate') break;
  }
  return ruled(pad, lines);
};
