import { widthOf } from '../../../digits/figure.ts';
import { signOf } from '../../../language/notation.ts';
import { cellText } from '../../../language/numerals.ts';
import type { Sentence } from '../../../language/speaker.ts';
import type { DivideShortStep } from '../../../routines/divide/short.ts';
import { history } from '../../../trace/lookup.ts';
import type { Mark, TextMark } from '../../marks.ts';
import { clamp, fittedSize, textWidth } from '../../shapes.ts';
import { ruled, type Line } from '../parts/lines.ts';
import type { Pad, Painter } from '../parts/pad.ts';
import { divisionSoFar, FARTHEST_BACK, lastPlaceOf } from './dividend.ts';
import { longDivision } from './page.ts';

/** Short division is set out as long division is, but with each remainder small in front of the next digit. */
export const divideShort: Painter<'divide-short'> = (moment, pad) => {
  const { step } = moment;
  const working = divisionSoFar(moment, step.kind !== 'start');
  const lit = 'k' in step ? 'brought' : working.lit;
  const height = clamp(0.42 * pad.height, 130, 320);
  const page = { ...working, lit, lines: [], skipped: false, lineCount: 1, lastZero: lastPlaceOf(moment) };
  const marks = longDivision({ ...pad, height }, page);
  const digitAt = (col: number): TextMark | undefined =>
    marks.filter((mark) => mark.type === 'text').find(({ id }) => id === `dividend:${col}`);
  // A point keeps close to the digit before it, which leaves the gap to a remainder.
  for (const mark of marks)
    if (mark.type === 'text' && mark.id.endsWith(':point') && pad.base <= 16) mark.x -= 0.26 * mark.size;
  const lines: Line[] = [];
  for (const { step: earlier, index } of history(moment)) {
    if (moment.index - index > FARTHEST_BACK) break;
    if (!('k' in earlier)) continue;
    const id = String(earlier.i);
    if (id !== lines[0]?.id)
      lines.unshift({ id, text: shortLine(pad, earlier), lit: index === moment.index });
    if (earlier.kind !== 'remainder') continue;
    const [left, right] = [digitAt(earlier.i), digitAt(earlier.i - 1)];
    const inUse = 'k' in step && earlier.i - step.i === Number(step.kind === 'column');
    if (left && right) marks.push(...smallRemainder(earlier.i, String(earlier.rest), left, right, inUse));
  }
  return [...marks, ...ruled(pad, lines, height)];
};

/** What is done in the head for one column. The remainder is a question until its own step. */
function shortLine({ base, speaker }: Pad, step: Extract<DivideShortStep, { k: number }>): Sentence {
  const { carried, x, q, k } = step;
  const t = carried && widthOf(base) ? carried + cellText(x, base, true) : carried * base + x;
  const rest = step.kind === 'remainder' ? step.rest : step.exact ? 0 : '?';
  return [
    { text: `${t} = ` },
    { text: String(q), role: 'result' },
    { text: ` ${signOf(speaker, 'multiply')} ` },
    { text: String(k), role: 'second' },
    { text: ' + ' },
    { text: String(rest), role: 'carry' },
  ];
}

/** One that is too long for the gap between two digits goes underneath, and only while it is in use. */
function smallRemainder(i: number, text: string, left: TextMark, right: TextMark, inUse: boolean): Mark[] {
  const half = textWidth(right.text, right.size) / 2;
  const size = fittedSize(text, right.x - left.x - 2 * half, Math.max(0.52 * right.size, 12));
  const from = { x: left.x, y: left.y };
  const mark = {
    type: 'text',
    id: `remainder:${i}`,
    text,
    from,
    look: inUse ? 'carry bold' : 'carry',
  } as const;
  if (size >= 11) return [{ ...mark, x: right.x - half, y: right.y - 0.3 * right.size, size, anchor: 'end' }];
  const under = { x: (left.x + right.x) / 2, y: right.y + 1.2 * right.size, size: 0.7 * right.size };
  return inUse ? [{ ...mark, ...under }] : [];
}
