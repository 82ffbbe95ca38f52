import type { Numeral } from '../../../digits/digits.ts';
import { signOf } from '../../../language/notation.ts';
import { figureText } from '../../../language/numerals.ts';
import type { Role, Sentence } from '../../../language/speaker.ts';
import { isZero } from '../../../routines/cells.ts';
import { findCaller, stepOf } from '../../../trace/lookup.ts';
import type { MomentOf } from '../../../trace/moment.ts';
import { callOf, callSentence, childrenOf } from '../../karatsuba-calls.ts';
import type { Mark } from '../../marks.ts';
import { roomFor, ruled, type Line } from '../parts/lines.ts';
import type { Pad, Painter } from '../parts/pad.ts';
import { answerRow, factorSheet, ruleUnder, shiftedRow } from './factors.ts';

const CHILDREN = ['high', 'low', 'sums'] as const;

/** A call with nothing to cut is one line of its caller's page. */
export const multiplyKaratsuba: Painter<'multiply-karatsuba'> = (moment, pad) => {
  const { step } = moment;
  if (step.kind === 'join') return added(moment, pad);
  if (step.kind !== 'partial-product') return threeProducts(moment, moment, pad);
  const caller = findCaller(moment, 'multiply-karatsuba');
  return caller ? threeProducts(caller, moment, pad) : added(moment, pad);
};

function threeProducts(
  owner: MomentOf<'multiply-karatsuba'>,
  now: MomentOf<'multiply-karatsuba'>,
  pad: Pad,
): Mark[] {
  const { speaker, base } = pad;
  const call = callOf(owner, now.index);
  const { half, parts } = stepOf(owner, 'split');
  const text = (number: Numeral): string => figureText(number, base, roomFor(pad, 4));
  const halves = (at: number, role: Role): Sentence => [
    { text: text(parts.high[at]), role },
    { text: ' | ' },
    // The low half keeps its zeros, so that the two read as the number that was cut.
    { text: text({ length: half, digitAt: (place) => parts.low[at].digitAt(place) }), role },
  ];
  const times = { text: `  ${signOf(speaker, 'multiply')}  ` };
  const { step } = now;
  const lines: Line[] = [
    { id: 'cut', text: [...halves(0, 'first'), times, ...halves(1, 'second')], lit: step.kind === 'split' },
    ...childrenOf(call, now.index).map((child, at) => ({
      id: CHILDREN[at],
      text: speaker.say(`view.karatsuba.${CHILDREN[at]}`, {
        sum: callSentence(child, speaker, base, roomFor(pad, 4)),
      }),
      lit: step.kind === 'sums' ? at === 2 : child.start?.index === now.index,
    })),
  ];
  if (step.kind === 'middle') {
    const terms = [step.parts.both, now.shown.high, now.shown.low];
    const sum = [
      { text: `${terms.map(text).join(' − ')} = ` },
      { text: text(step.parts.middle), role: 'result' as const },
    ];
    lines.push({ id: 'middle', text: speaker.say('view.karatsuba.middle', { sum }), lit: true });
  }
  return ruled(pad, lines);
}

/** The high, middle and low products, each in its place, and their sum. */
function added({ step, shown }: MomentOf<'multiply-karatsuba'>, pad: Pad): Mark[] {
  const { a, b, high, low, product } = shown;
  const terms = step.kind === 'join' ? [high, step.parts.middle, low] : [];
  const answer = 2 + terms.length;
  const sheet = factorSheet(pad, { a, b, top: 0, rows: answer + 1, answer, focus: { col: 0, row: answer } });
  if (step.kind === 'join') {
    terms.forEach((term, at) =>
      shiftedRow(sheet, `term${at}`, term, 2 + at, isZero(term) ? 0 : (2 - at) * step.half),
    );
    ruleUnder(sheet, answer - 1);
  }
  answerRow(sheet, product, answer, 'all');
  return sheet.finish();
}
