import { widthOf } from '../../digits/figure.ts';
import type { ResultStep } from '../../expression/calculate.ts';
import type { PeriodEnding, WholeEnding } from '../../expression/division-ending.ts';
import { numeralOf } from '../../language/narration/divide/multiples.ts';
import { chipsText, signOf } from '../../language/notation.ts';
import { brief } from '../../language/numerals.ts';
import type { Part, Role, Sentence } from '../../language/speaker.ts';
import { answerText } from '../../language/statement.ts';
import type { MomentOf } from '../../trace/moment.ts';
import type { Mark } from '../marks.ts';
import { clamp, fittedSize, textWidth } from '../shapes.ts';
import { markPeriod } from './divide/period.ts';
import { answerPart, fitting } from './parts/lines.ts';
import type { Pad } from './parts/pad.ts';
import { Sheet } from './parts/sheet.ts';

/** The last picture: the finished working, and under it whatever the last sentence says that it does not show. */
export function ending(moment: MomentOf<'calculate'>, pad: Pad, working: (pad: Pad) => Mark[]): Mark[] {
  const { step } = moment;
  if (pad.square) return working(pad);
  if (step.ending && 'period' in step.ending) return periodic(pad, step, step.ending);
  const lines = step.ending ? quotientAndRemainder(pad, step.ending) : restated(moment, pad);
  const height = clamp(0.12 * pad.height, 30, 96);
  const top = pad.height - lines.length * height - (lines.length ? 6 : 0);
  const written = lines.map((text, at): Mark => {
    const size = fittedSize(text, pad.width - 28, (at ? 0.56 : 0.72) * height);
    return { type: 'text', id: `line:end${at}`, x: pad.width / 2, y: top + (at + 0.5) * height, text, size };
  });
  return [...working({ ...pad, height: top }), ...written];
}

function quotientAndRemainder(pad: Pad, { a, b, quotient, rest, asked }: WholeEnding): Sentence[] {
  const { speaker } = pad;
  const write = (value: string, most: number, role?: Role): Part => ({
    text: speaker.numeral(brief(value, most)),
    role,
  });
  const [quotientRole, restRole] =
    asked === 'rest' ? ([undefined, 'result'] as const) : (['result', 'carry'] as const);
  const answer = fitting(pad, (most) =>
    speaker.say('result.quotient-remainder', {
      quotient: write(quotient, most, quotientRole),
      rest: write(rest, most, restRole),
    }),
  );
  const check = fitting(pad, (most) => {
    const term = (sign: string, value: string, role?: Role): Sentence =>
      value.startsWith('-')
        ? [{ text: ` ${sign} (` }, write(value, most, role), { text: ')' }]
        : [{ text: ` ${sign} ` }, write(value, most, role)];
    return [
      write(a, most, 'first'),
      { text: ' = ' },
      write(quotient, most, quotientRole),
      ...term(signOf(speaker, 'multiply'), b, 'second'),
      ...term('+', rest, restRole),
    ];
  });
  return [answer, check];
}

/** The answer as the sentence writes it, where the working has it in another base or form. */
function restated({ step, options }: MomentOf<'calculate'>, pad: Pad): Sentence[] {
  if (widthOf(pad.base) && pad.mode !== 'float') return [];
  return [
    fitting(pad, (most) => {
      const answer: Part = { text: pad.speaker.numeral(answerText(step, options, most)), role: 'result' };
      return widthOf(pad.base) ? [answer] : [answerPart(pad, step.result, most), { text: ' = ' }, answer];
    }),
  ];
}

/** The exact quotient over the rounded one, with their points in line. Both are decimal, whatever the base. */
function periodic(pad: Pad, { question, value }: ResultStep, { lead, period }: PeriodEnding): Mark[] {
  const [exact, rounded] = [lead + period, value].map((text) => {
    const [whole, places = ''] = text.replace('-', '').split('.');
    // The middle of a very long value has been left out.
    const kept = places.split('…')[0];
    const digits = numeralOf([...(whole + kept)].map(Number).reverse());
    return {
      digits,
      negative: text.startsWith('-'),
      scale: kept.length,
      right: -kept.length,
      isCut: kept !== places,
    };
  });
  const left = Math.max(...[exact, rounded].map((x) => x.digits.length - x.scale + Number(x.negative)));
  const extent = {
    left,
    right: Math.min(exact.right, rounded.right - Number(rounded.isCut)),
    rows: 4,
    fromLeft: true,
  };
  const sheet = new Sheet({ ...pad, base: 10, amendments: {} }, extent, { col: exact.right, also: left });
  const asked = chipsText(pad.speaker, question.items);
  const size = fittedSize(asked, pad.width - 28, Math.max(sheet.fontSize, 24));
  const corner = sheet.at(sheet.left + 0.3, 0);
  sheet.marks.push({
    type: 'text',
    id: 'asked',
    ...corner,
    x: Math.min(corner.x, pad.width - 14 - textWidth(asked, size)),
    text: asked,
    size,
    anchor: 'start',
  });
  sheet.write('is-exactly', left, 2, '=');
  sheet.number('exact', exact.digits, { ...exact, row: 2, look: () => 'result' });
  markPeriod(sheet, 2, exact.right + period.length - 1, exact.right);
  sheet.write('is-about', left, 3, '≈');
  sheet.number('answer', rounded.digits, { ...rounded, row: 3, look: () => 'result' });
  if (rounded.isCut) sheet.write('cut', rounded.right - 1, 3, '…');
  return sheet.finish();
}
