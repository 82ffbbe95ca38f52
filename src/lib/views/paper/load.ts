import { widthOf } from '../../digits/figure.ts';
import { brief } from '../../language/numerals.ts';
import type { Sentence } from '../../language/speaker.ts';
import { stepOf } from '../../trace/lookup.ts';
import { peel } from './convert.ts';
import { numberPart, roomFor, ruled } from './parts/lines.ts';
import type { Painter, PaperTable } from './parts/pad.ts';
import { cellStage, codeStages, stageTable, type Stage } from './parts/stages.ts';

const loadText: Painter<'load-text'> = (moment, pad) => {
  const { step, shown, frame } = moment;
  const { text } = stepOf(moment, 'start');
  const a = shown.a;
  const width = widthOf(pad.base);
  const piece = (col: number): string =>
    text.slice(Math.max(text.length - (col + 1) * width, 0), text.length - col * width);
  const stages: Stage[] = [
    { name: 'text', tone: 'second', at: piece },
    ...codeStages(pad, a, (col) => col < a.length),
    cellStage(pad, a, 'first'),
  ];
  return stageTable(
    pad,
    stages,
    Math.ceil(text.length / width),
    step.kind === 'store' ? a.length - 1 : undefined,
    frame.setting.scale,
  );
};

const loadCopy: Painter<'load-copy'> = ({ step, shown, frame }, pad) => {
  const { a, result } = shown;
  const stages = [cellStage(pad, a, 'first'), cellStage(pad, result, 'result', 'copy')];
  return stageTable(pad, stages, a.length, step.kind === 'copy' ? step.i : undefined, frame.setting.scale);
};

const loadNumber: Painter<'load-number'> = ({ step }, pad) => {
  const { speaker } = pad;
  const short = (text: string): string => speaker.numeral(brief(text, roomFor(pad, 2)));
  const { negative, exponent } = step;
  const lines: [kinds: string[], text: Sentence | false][] = [
    [[], speaker.say('storage.typed', { typed: { text: short(step.typed ?? step.text), role: 'second' } })],
    [['sign'], negative && speaker.say('storage.negative')],
    [
      ['radix', 'pad'],
      step.kind !== 'sign' &&
        speaker.say('storage.digits', { text: { text: short(step.text), role: 'first' } }),
    ],
    [
      ['point'],
      exponent !== 0 &&
        speaker.say(exponent < 0 ? 'storage.places' : 'storage.zeros', { count: Math.abs(exponent) }),
    ],
    [['loaded'], step.kind === 'loaded' && [{ text: '= ' }, numberPart(pad, step.a, 'first')]],
  ];
  return ruled(
    pad,
    lines.flatMap(([kinds, text], id) =>
      text ? { id: String(id), text, lit: kinds.includes(step.kind) } : [],
    ),
  );
};

export const load = {
  'load-number': { paint: loadNumber },
  'load-text': { paint: loadText },
  'load-integer': { paint: peel },
  'load-copy': { paint: loadCopy },
} satisfies PaperTable;
