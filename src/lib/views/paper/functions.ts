import type { Figure } from '../../digits/figure.ts';
import { raised } from '../../language/narration/power.ts';
import { Voice } from '../../language/narration/voice.ts';
import { decimalDigit, topPower } from '../../language/settled.ts';
import type { Sentence } from '../../language/speaker.ts';
import type { PowerLogarithmStep } from '../../numbers/power/logarithm.ts';
import type { SettleStep } from '../../numbers/series/settle.ts';
import type { OperationStep } from '../../numbers/operate.ts';
import type { Step } from '../../routines/routine.ts';
import { ancestry, history, type Moment, type RecordedFrame } from '../../trace/moment.ts';
import { SOURCES, tableOf, type Table } from '../iterations/rows.ts';
import { drawRows } from '../iterations/table.ts';
import type { Mark } from '../marks.ts';
import { clamp, fittedSize } from '../shapes.ts';
import { equation, ruled, type Line } from './parts/lines.ts';
import { HEADING, type Pad, type Painter, type PaperTable } from './parts/pad.ts';
import { longRoot } from './root/digits.ts';

const MARGIN = 14;

function rowHeightOf(pad: Pad): number {
  return clamp(pad.width / 13, 26, 48);
}

/** Ruled lines: the caption, the latest rows, and under them the operation in hand. */
function ledger(pad: Pad, { caption, rows }: Table, lit: number, foot?: Sentence): Mark[] {
  const rowHeight = rowHeightOf(pad);
  const count = Math.floor((pad.height - HEADING) / rowHeight);
  const d = Array.from({ length: count + 1 }, (_, at) => `M0 ${HEADING + at * rowHeight}H${pad.width}`).join(
    '',
  );
  const width = pad.width - 2 * MARGIN;
  const written = (id: string, text: Sentence, row: number): Mark => {
    const size = fittedSize(text, width, 0.62 * rowHeight);
    return { type: 'text', id, x: MARGIN, y: HEADING + (row + 0.5) * rowHeight, text, size, anchor: 'start' };
  };
  const area = {
    ...pad,
    left: MARGIN,
    top: HEADING + rowHeight,
    width,
    rowHeight,
    lit: pad.finished ? undefined : lit,
  };
  const marks: Mark[] = [
    { type: 'path', id: 'ruling', x: 0, y: 0, d, look: 'grid' },
    written('caption', caption, 0),
    ...drawRows(rows, area),
  ];
  if (!foot || pad.finished) return marks;
  const last = written('foot', foot, rows.length + 1);
  const band: Mark = {
    type: 'box',
    id: 'row:band',
    x: pad.width / 2,
    y: last.y,
    width: width + 12,
    height: rowHeight - 1,
    radius: 5,
    look: 'band',
  };
  return [...marks, ...(rows.at(-1)?.index === lit ? [] : [band]), last];
}

function iterations(moment: Moment, pad: Pad, frame: RecordedFrame = moment.frame, foot?: Sentence): Mark[] {
  const count = Math.max(Math.floor((pad.height - HEADING) / rowHeightOf(pad)) - 2, 1);
  return ledger(pad, tableOf(moment, frame, pad.speaker, count), moment.index, foot);
}

/** A folded operation is written under the rows of the function that asked for it. */
const operation: Painter<OperationStep> = (moment, pad) => {
  const { step, frame } = moment;
  const text = equation(pad, { name: step.operator, operands: [step.a, step.b] }, step.result, step.inexact);
  if (frame.parent && frame.parent.routine in SOURCES) return iterations(moment, pad, frame.parent, text);
  return ruled(pad, [{ id: 'operation', text, lit: true }]);
};

function sharedDigits([a, b]: Figure[], base: number): number {
  const top = topPower(a, base);
  let count = 0;
  if (top === topPower(b, base))
    while (decimalDigit(a, base, top - count) === decimalDigit(b, base, top - count)) count++;
  return count;
}

/** The two ends of the interval, each over what it rounds to. */
const settle: Painter<SettleStep> = ({ step: { ends, rounded } }, pad) => {
  const settled = sharedDigits(ends, pad.base);
  const label = (name: 'low' | 'high' | 'rounds'): string => pad.speaker.text(`view.iterations.${name}`);
  const rows = [
    { label: label('low'), value: ends[0], settled },
    { label: label('high'), value: ends[1], settled },
    { label: label('rounds'), value: rounded[0], settled: 0 },
    { label: label('rounds'), value: rounded[1], settled: 0 },
  ];
  const inOrder = [rows[0], rows[2], rows[1], rows[3]].map((row, at) => ({ ...row, index: -1 - at }));
  return ledger(pad, { caption: [{ text: pad.speaker.text('view.iterations.bounds') }], rows: inOrder }, 0);
};

/** The question by itself, for a step that only plans the work or knows the answer outright. */
function question({ step, frame }: Moment, pad: Pad): Line {
  const { title } = ancestry(frame).find((each) => each.setting.title)!.setting;
  const result = step.kind === 'shortcut' ? (step as Step & { result: Figure }).result : null;
  return { id: 'question', text: equation(pad, title!, result, result?.rounded) };
}

const plan: Painter<Step> = (moment, pad) => {
  const { root, p } = moment.step as { root?: Figure; p?: number };
  const lines = [question(moment, pad)];
  if (root) {
    // The line below takes the place of “= ?”.
    lines[0].text.splice(-2);
    lines.push({
      id: 'root',
      text: [{ text: '= ' }, ...raised(new Voice(pad.speaker, moment), root, p!)],
      lit: true,
    });
  }
  return ruled(pad, lines);
};

const logarithm: Painter<PowerLogarithmStep> = (moment, pad) => {
  const steps = [...history(moment)].map(({ step }) => step);
  const { a, b, by } = steps.find((step) => step.kind === 'plan')!;
  const ln = steps.find((step) => step.kind === 'logarithm')?.ln ?? null;
  const t = steps.find((step) => step.kind === 'exponent')?.t ?? null;
  const texts = [equation(pad, { name: 'ln', operands: [a] }, ln, Boolean(ln))];
  if (ln) texts.push(equation(pad, { name: by, operands: [ln, b] }, t, Boolean(t)));
  if (t) texts.push(equation(pad, { name: 'exp', operands: [t] }, null));
  return ruled(
    pad,
    texts.map((text, at) => ({ id: String(at), text, lit: at === texts.length - 1 })),
  );
};

/** Euclid's divisions have a picture among those of fractions. */
const tabled = Object.keys(SOURCES).filter((routine) => routine !== 'euclid');

export const functions: PaperTable = {
  ...Object.fromEntries(tabled.map((routine) => [routine, { paint: iterations }])),
  ...Object.fromEntries(
    ['shortcut', 'power', 'root', 'root-cut', 'round'].map((routine) => [routine, { paint: plan }]),
  ),
  operate: { paint: operation },
  settle: { paint: settle },
  'power-logarithm': { paint: logarithm },
  'root-digits': { paint: longRoot },
};
