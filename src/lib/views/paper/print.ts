import { brief, cellText, figureText } from '../../language/numerals.ts';
import { history } from '../../trace/lookup.ts';
import { roomFor, ruled } from './parts/lines.ts';
import type { Painter, PaperTable } from './parts/pad.ts';
import { cellStage, codeStages, stageTable, type Stage } from './parts/stages.ts';

const printText: Painter<'print-text'> = ({ step, shown, frame }, pad) => {
  const result = shown.result;
  const active = step.kind === 'start' ? undefined : step.i;
  const isDone = (col: number): boolean => col >= (active ?? Infinity);
  const piece = (col: number): string | undefined =>
    isDone(col) ? cellText(result.digitAt(col), pad.base, col < result.length - 1) : undefined;
  const stages: Stage[] = [
    cellStage(pad, result, 'result'),
    ...codeStages(pad, result, isDone),
    { name: 'text', tone: 'second', at: piece },
  ];
  return stageTable(pad, stages, result.length, active, frame.setting.scale);
};

const printNumber: Painter<'print-number'> = (moment, pad) => {
  const most = roomFor(pad, 1);
  const texts = [...history(moment)].map(({ step }) => brief(step.text, most));
  const lines = [...texts, figureText(moment.step.result.digits, pad.base, most)].map((text, age) => ({
    id: String(texts.length - age),
    text: [{ text: pad.speaker.numeral(text), role: age ? undefined : ('second' as const) }],
    lit: age === 0,
  }));
  return ruled(pad, lines.reverse());
};

export const print = {
  'print-text': { paint: printText },
  'print-number': { paint: printNumber },
} satisfies PaperTable;
