import { ELLIPSIS } from '../../../language/numerals.ts';
import type { Sentence } from '../../../language/speaker.ts';
import { isZero } from '../../../routines/cells.ts';
import { findCaller, stepOf } from '../../../trace/lookup.ts';
import type { MomentOf } from '../../../trace/moment.ts';
import { callersOf, callOf, callSentence } from '../../karatsuba-calls.ts';
import type { Mark } from '../../marks.ts';
import { textWidth } from '../../shapes.ts';
import { withDiagram } from '../parts/diagram.ts';
import { fitting, roomFor, ruled } from '../parts/lines.ts';
import type { Pad, Painter } from '../parts/pad.ts';
import { answerRow, factorSheet, ruleUnder, shiftedRow } from './factors.ts';
import { CallPage } from './karatsuba-page.ts';
import { namedLines } from './named-lines.ts';
import { rectangle } from './rectangle.ts';

type Own = MomentOf<'multiply-karatsuba'>;

/** The working has long lines, so it goes beside the rectangle only on paper this wide, and twice as wide as tall. */
const WIDE = 900;

/** The call whose rectangle is on show. A call with nothing to cut is one piece of its caller's. */
function ownerOf(moment: Own): Own {
  return (moment.step.kind === 'partial-product' && findCaller(moment, 'multiply-karatsuba')) || moment;
}

/** The call on show, after as many of those that it serves as there is room for. */
export function callPath(moment: Own, pad: Pad): Sentence {
  const calls = callersOf(ownerOf(moment));
  const written = (call: Own, most: number): Sentence => {
    const { piece } = call.step.kind === 'partial-product' ? call.step : stepOf(call, 'split');
    const factors = callSentence({ factors: [call.shown.a, call.shown.b] }, pad.speaker, pad.base, most);
    const name = piece === 'asked' ? '' : ` › ${pad.speaker.text(`view.karatsuba.${piece}`)}: `;
    return [{ text: name }, ...factors.map((part) => (call === calls[0] ? part : { text: part.text }))];
  };
  let path = fitting({ ...pad, width: pad.width - 16 }, (most) => written(calls[0], most));
  for (const call of calls.slice(1)) {
    const longer = [...written(call, 12), ...path];
    if (textWidth(longer, 13) > pad.width - 28) return [{ text: ELLIPSIS }, ...path];
    path = longer;
  }
  return path;
}

export const multiplyKaratsuba: Painter<'multiply-karatsuba'> = (moment, pad) => {
  const owner = ownerOf(moment);
  const isUncut = owner.step.kind === 'partial-product';
  // Printing, and putting a point back, need squared paper.
  const needsSquares = isUncut || pad.square !== undefined || Object.keys(pad.amendments).length > 0;
  if (pad.finished && needsSquares && owner.shown.product) return added(moment, pad);
  if (isUncut) {
    const text = callSentence(callOf(moment, moment.index), pad.speaker, pad.base, roomFor(pad, 3));
    return ruled(pad, [{ id: 'product', text, lit: true }]);
  }
  const page = new CallPage(owner, moment, pad);
  return withDiagram(
    pad,
    0.6,
    (rest) => namedLines(rest, page.lines()),
    (room) => rectangle(room, page.rectangle()),
    pad.width >= Math.max(WIDE, 2 * pad.height),
  );
};

/** The high, middle and low products, each in its place, and their sum. */
function added({ step, shown }: Own, pad: Pad): Mark[] {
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
