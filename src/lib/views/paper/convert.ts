import type { Numeral } from '../../digits/digits.ts';
import { signOf } from '../../language/notation.ts';
import { brief, figureText } from '../../language/numerals.ts';
import type { Part, Role, Sentence } from '../../language/speaker.ts';
import type { StepOf } from '../../routines/routine.ts';
import { history } from '../../trace/lookup.ts';
import type { MomentOf } from '../../trace/moment.ts';
import { longestOf } from '../../trace/register.ts';
import type { SteppedRoutine } from '../../trace/routines.ts';
import type { Mark } from '../marks.ts';
import { clamp } from '../shapes.ts';
import { roomFor, ruled, type Line } from './parts/lines.ts';
import { HEADING, type Pad, type Painter, type PaperTable } from './parts/pad.ts';
import { Sheet } from './parts/sheet.ts';

const MOST_LINES = 16;

function decimalPart(pad: Pad, value: string | number, role?: Role): Part {
  return { text: pad.speaker.numeral(brief(String(value), roomFor(pad, 3))), role };
}

/** `higher × base + digit`, which is how a number is taken apart and how it is put together. */
function horner(pad: Pad, higher: string | number, digit: number, role: Role): Sentence {
  const times = { text: ` ${signOf(pad.speaker, 'multiply')} ${pad.base} + ` };
  return [decimalPart(pad, higher), times, decimalPart(pad, digit, role)];
}

/** The number's cells along the top, and a line of decimal working for each of them underneath. */
function ladder<R extends SteppedRoutine>(
  moment: MomentOf<R>,
  pad: Pad,
  cells: { number: Numeral; length: number; active?: number; tone: string },
  lineOf: (step: StepOf<R>) => Sentence,
): Mark[] {
  const { number, length, active, tone } = cells;
  const height = HEADING + clamp(pad.height / 4, 60, 170);
  const sheet = new Sheet({ ...pad, height }, { left: length - 1, rows: 1 }, { col: active });
  if (active !== undefined) sheet.band('band', { col: active, row: 0 });
  sheet.number('cells', number, {
    row: 0,
    look: (col) => (col === active && !pad.finished ? `${tone} bold` : tone),
  });
  const lines: Line[] = [];
  for (const { step, index } of history(moment)) {
    if (lines.length === MOST_LINES || (step.kind === 'start' && lines.length)) break;
    lines.unshift({ id: String(index), text: lineOf(step), lit: index === moment.index });
  }
  return [
    ...sheet.finish(),
    ...ruled(
      pad,
      lines.filter(({ text }) => text.length),
      height,
    ),
  ];
}

export const peel: Painter<'load-integer' | 'convert-in'> = (moment, pad) => {
  const { shown, step } = moment;
  const number = shown.a;
  const active = step.kind === 'peel' ? number.length - 1 : undefined;
  const cells = { number, length: Math.max(longestOf(number), 1), active, tone: 'first' };
  return ladder(moment, pad, cells, (each) => {
    const n = decimalPart(pad, 'n' in each ? each.n : each.text, 'second');
    return each.kind === 'start' ? [n] : [n, { text: ' = ' }, ...horner(pad, each.left, each.digit, 'first')];
  });
};

const convertOut: Painter<'convert-out'> = (moment, pad) => {
  const number = moment.shown.result;
  const active = 'i' in moment.step ? moment.step.i : undefined;
  return ladder(moment, pad, { number, length: number.length, active, tone: 'result' }, (step) => {
    if (step.kind === 'start') return [];
    if (step.before === '0') return [decimalPart(pad, step.digit, 'result')];
    return [
      ...horner(pad, step.before, step.digit, 'result'),
      { text: ' = ' },
      decimalPart(pad, step.after, 'second'),
    ];
  });
};

const inBothBases: Painter<'rebase' | 'typed-number'> = ({ step }, pad) => {
  const most = roomFor(pad, 1);
  const typed = pad.speaker.numeral(brief('text' in step ? step.text : step.typed, most));
  const converted = pad.speaker.numeral(figureText(step.a, pad.base, most));
  return ruled(pad, [
    { id: 'typed', text: [{ text: typed }] },
    { id: 'converted', text: [{ text: '= ' }, { text: converted, role: 'first' }], lit: true },
  ]);
};

export const convert = {
  'convert-in': { paint: peel },
  'convert-out': { paint: convertOut },
  rebase: { paint: inBothBases },
  'typed-number': { paint: inBothBases },
} satisfies PaperTable;
