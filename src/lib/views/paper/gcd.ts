import { signOf } from '../../language/notation.ts';
import type { Role } from '../../language/speaker.ts';
import { isZero } from '../../routines/cells.ts';
import { history, stepOf } from '../../trace/lookup.ts';
import { numberPart, ruled, type Line } from './parts/lines.ts';
import type { Painter } from './parts/pad.ts';

const MOST_LINES = 16;

/** One line for each division, and the divisor that leaves nothing as the answer. */
export const euclid: Painter<'euclid'> = (moment, pad) => {
  const lines: Line[] = [];
  const { a, b } = stepOf(moment, 'start');
  const question = [
    { text: `${signOf(pad.speaker, 'gcd')}(` },
    numberPart(pad, a, 'first'),
    { text: '; ' },
    numberPart(pad, b, 'second'),
    { text: ') = ' },
  ];
  for (const { step, index } of history(moment)) {
    if (lines.length === MOST_LINES) break;
    const lit = index === moment.index;
    if (step.kind === 'divide') {
      const role = (tone: Role): Role | undefined => (lit ? tone : undefined);
      const divisor = moment.step.kind === 'done' && isZero(step.remainder) ? 'result' : role('second');
      const text = [
        numberPart(pad, step.a, role('first')),
        { text: ' = ' },
        numberPart(pad, step.quotient),
        { text: ` ${signOf(pad.speaker, 'multiply')} ` },
        numberPart(pad, step.b, divisor),
        { text: ' + ' },
        numberPart(pad, step.remainder, role('carry')),
      ];
      lines.unshift({ id: String(index), text, lit });
    } else if (lit) {
      const answer = step.kind === 'done' ? numberPart(pad, step.result, 'result') : { text: '?' };
      lines.unshift({ id: String(index), text: [...question, answer], lit });
    }
  }
  return ruled(pad, lines);
};
