import type { Numeral } from '../../digits/digits.ts';
import { widthOf } from '../../digits/figure.ts';
import { brief, cellText, figureText } from '../../language/numerals.ts';
import type { Sentence } from '../../language/speaker.ts';
import type { LoadNumberStep } from '../../numbers/load/number.ts';
import type { PrintNumberStep } from '../../numbers/print/number.ts';
import type { LoadCopyStep } from '../../routines/load/copy.ts';
import { CODE_OF_ZERO, type LoadTextStep } from '../../routines/load/text.ts';
import type { PrintTextStep } from '../../routines/print/text.ts';
import { history } from '../../trace/moment.ts';
import type { Mark } from '../marks.ts';
import { arrow, clamp, fittedSize } from '../shapes.ts';
import { conversions } from './convert.ts';
import { roomFor, ruled } from './parts/lines.ts';
import { moved } from './parts/moved.ts';
import type { Pad, Painter, PaperTable } from './parts/pad.ts';
import { Sheet } from './parts/sheet.ts';

/** One row of a table that has a column for each cell. It gives nothing for a square not yet written. */
interface Stage {
  name: 'text' | 'code' | 'cell' | 'copy';
  tone: string;
  at(col: number): string | undefined;
}

/** Each column goes down through the stages, whose names stand in the margin. */
function table(pad: Pad, stages: Stage[], length: number, active: number | undefined, scale = 0): Mark[] {
  const margin = clamp(pad.width / 8, 48, 110);
  const rowOf = (at: number): number => (stages.length > 2 ? 1.5 : 2) * at;
  const bottom = rowOf(stages.length - 1);
  const sheet = new Sheet(
    { ...pad, width: pad.width - margin },
    { left: length - 1, rows: bottom + 2 },
    { col: active },
  );
  if (active !== undefined) sheet.band('band', { col: active, row: 0 }, { col: active, row: bottom });
  const names = stages.map(({ name, tone, at }, index): Mark => {
    const row = rowOf(index);
    for (const col of sheet.columns(0, length - 1)) {
      const text = at(col);
      const lit = col === active && !pad.finished;
      const look = `${tone} ${name === 'text' ? 'code' : ''} ${lit ? 'bold' : ''}`;
      const from = index ? sheet.at(col, rowOf(index - 1)) : undefined;
      if (text)
        sheet.write(`${name}:${col}`, col, row, text, { look, from, shrink: name === 'code' ? 0.66 : 1 });
      if (!lit || !index) continue;
      const tail = sheet.at(col, rowOf(index - 1) + 0.42);
      sheet.marks.push(...arrow(`down:${col}:${index}`, tail, tail, sheet.at(col, row - 0.42)));
    }
    const text = pad.speaker.text(`storage.${name}`);
    const size = fittedSize(text, margin - 12, 0.27 * margin);
    return {
      type: 'text',
      id: `name:${name}`,
      x: 10,
      y: sheet.at(0, row).y,
      text,
      size,
      anchor: 'start',
      look: 'label muted',
    };
  });
  sheet.places(bottom + 1, length - 1, 0, scale);
  return [...moved(sheet.finish(), margin, 0), ...names];
}

function cells({ base }: Pad, number: Numeral, tone: string, name: Stage['name'] = 'cell'): Stage {
  return { name, tone, at: (col) => (col < number.length ? cellText(number.digitAt(col), base) : undefined) };
}

/** A wide cell has several characters, and no room for all their codes. */
function codes({ base }: Pad, number: Numeral, isDone: (col: number) => boolean): Stage[] {
  const at = (col: number): string | undefined =>
    isDone(col) ? String(number.digitAt(col) + CODE_OF_ZERO) : undefined;
  return base === 10 ? [{ name: 'code', tone: 'muted', at }] : [];
}

const loadText: Painter<LoadTextStep> = (moment, pad) => {
  const { step, shown, frame } = moment;
  const { text } = moment.at(frame.first)!.step as LoadTextStep & { text: string };
  const a = shown.a as Numeral;
  const width = widthOf(pad.base);
  const piece = (col: number): string =>
    text.slice(Math.max(text.length - (col + 1) * width, 0), text.length - col * width);
  const stages: Stage[] = [
    { name: 'text', tone: 'second', at: piece },
    ...codes(pad, a, (col) => col < a.length),
    cells(pad, a, 'first'),
  ];
  return table(
    pad,
    stages,
    Math.ceil(text.length / width),
    step.kind === 'store' ? a.length - 1 : undefined,
    frame.setting.scale,
  );
};

const printText: Painter<PrintTextStep> = ({ step, shown, frame }, pad) => {
  const result = shown.result as Numeral;
  const active = step.kind === 'start' ? undefined : step.i;
  const isDone = (col: number): boolean => col >= (active ?? Infinity);
  const piece = (col: number): string | undefined =>
    isDone(col) ? cellText(result.digitAt(col), pad.base, col < result.length - 1) : undefined;
  const stages: Stage[] = [
    cells(pad, result, 'result'),
    ...codes(pad, result, isDone),
    { name: 'text', tone: 'second', at: piece },
  ];
  return table(pad, stages, result.length, active, frame.setting.scale);
};

const loadCopy: Painter<LoadCopyStep> = ({ step, shown, frame }, pad) => {
  const { a, result } = shown as Record<string, Numeral>;
  const stages = [cells(pad, a, 'first'), cells(pad, result, 'result', 'copy')];
  return table(pad, stages, a.length, step.kind === 'copy' ? step.i : undefined, frame.setting.scale);
};

const loadNumber: Painter<LoadNumberStep> = ({ step }, pad) => {
  const { speaker } = pad;
  const short = (text: string): string => speaker.numeral(brief(text, roomFor(pad, 2)));
  const { negative, exponent } = step;
  const lines: [kinds: string[], text: Sentence | false][] = [
    [[], speaker.say('storage.typed', { typed: { text: short(step.typed ?? step.text), role: 'second' } })],
    [['sign'], negative && speaker.say('storage.negative')],
    [
      ['radix', 'pad', 'loaded'],
      step.kind !== 'sign' &&
        speaker.say('storage.digits', { text: { text: short(step.text), role: 'first' } }),
    ],
    [
      ['point'],
      exponent !== 0 &&
        speaker.say(exponent < 0 ? 'storage.places' : 'storage.zeros', { count: Math.abs(exponent) }),
    ],
  ];
  return ruled(
    pad,
    lines.flatMap(([kinds, text], id) =>
      text ? { id: String(id), text, lit: kinds.includes(step.kind) } : [],
    ),
  );
};

const printNumber: Painter<PrintNumberStep> = (moment, pad) => {
  const most = roomFor(pad, 1);
  const texts = [...history(moment)].map(({ step }) => brief(step.text, most));
  const lines = [...texts, figureText(moment.step.result.digits, pad.base, most)].map((text, age) => ({
    id: String(texts.length - age),
    text: [{ text: pad.speaker.numeral(text), role: age ? undefined : ('second' as const) }],
    lit: age === 0,
  }));
  return ruled(pad, lines.reverse());
};

export const storage: PaperTable = {
  'load-number': { paint: loadNumber },
  'load-text': { paint: loadText },
  'load-copy': { paint: loadCopy },
  'print-text': { paint: printText },
  'print-number': { paint: printNumber },
  ...conversions,
};
