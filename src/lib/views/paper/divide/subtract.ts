import type { Numeral } from '../../../digits/digits.ts';
import type { Sentence } from '../../../language/speaker.ts';
import type { Mark } from '../../marks.ts';
import { clamp, fittedSize, line, textWidth } from '../../shapes.ts';
import { numberPart } from '../parts/lines.ts';
import { moved } from '../parts/moved.ts';
import { HEADING, type Pad, type Painter } from '../parts/pad.ts';
import { divisionSoFar, subtractions } from './dividend.ts';
import { longDivision } from './page.ts';

export const divideBySubtracting: Painter<'divide-subtract'> = (moment, pad) => {
  const { step, frame } = moment;
  const strip = clamp(pad.height / 10, 30, 64);
  const below = { ...pad, height: pad.height - strip };
  const working = divisionSoFar(moment, ['zero', 'count', 'period', 'repeat', 'done'].includes(step.kind));
  // No step makes more than two lines, and the first three make none.
  const lineCount = 2 * (frame.lastOwn - frame.first - 2);
  const lines = subtractions(moment, below, { ...working, lineCount });
  const marks = longDivision(below, { ...working, ...lines });
  return [
    ...moved(marks, 0, strip),
    ...('period' in step ? [] : tally(pad, strip, 'q' in step ? step.q : 0)),
    ...(step.kind === 'bring-down' ? [inHand(pad, strip, moment.shown.rest)] : []),
  ];
};

/** The number that the new tally starts from. On the page, its last digit may still wear the dividend's colour. */
function inHand(pad: Pad, strip: number, rest: Numeral): Mark {
  const text = [numberPart(pad, rest, 'carry')];
  const size = fittedSize(text, 0.45 * pad.width, 0.58 * strip);
  return {
    type: 'text',
    id: 'in-hand',
    x: pad.width - 14,
    y: HEADING + strip / 2,
    text,
    size,
    anchor: 'end',
  };
}

/** The count for this digit, in strokes bundled by fives, as far as they fit. */
function tally(pad: Pad, strip: number, count: number): Mark[] {
  const say = (tally: number): Sentence =>
    pad.speaker.say('divide-subtract.label', { tally: { text: String(tally), role: 'result' } });
  const [y, size] = [HEADING + strip / 2, 0.58 * strip];
  const label: Mark = { type: 'text', id: 'tally', x: 14, y, text: say(count), size, anchor: 'start' };
  const [start, gap] = [label.x + textWidth(say(pad.base), size), 0.36 * size];
  const xOf = (at: number): number => start + gap * (at + Math.floor(at / 5));
  if (xOf(count) > pad.width - 10) return [label];
  const strokes = Array.from({ length: count }, (_, at): Mark => {
    const [from, to, reach] =
      at % 5 === 4 ? [xOf(at - 4) - 0.6 * gap, xOf(at) - 0.4 * gap, 0.3] : [xOf(at), xOf(at), 0.48];
    const stroke = line(
      `tally:${at}`,
      { x: from, y: y + reach * size },
      { x: to, y: y - reach * size },
      'rule result',
    );
    return { ...stroke, appears: 'first' };
  });
  return [label, ...strokes];
}
