import { widthOf } from '../../digits/figure.ts';
import { CODE_OF_ZERO } from '../../routines/load/text.ts';
import { written } from './load.ts';
import type { Narrator, Narrators } from './voice.ts';

const printText: Narrator<'print-text'> = (step, v) => {
  // Wide cells lack their zeros, so the number is not yet there to be seen.
  if (step.kind === 'start')
    return v.say('print.start', { digits: v.number(step.result, v.hasWideCells ? undefined : 'result') });
  const { i, cell, piece } = step;
  const width = widthOf(v.base);
  const values = {
    place: v.place(i),
    cell: v.digit(cell, 'result'),
    piece: written(v, piece, 'second'),
    width,
  };
  if (width === 1) return v.say('print.digit', { ...values, code: cell + CODE_OF_ZERO });
  if (step.kind === 'top') return v.say('print.top', values);
  return v.say(piece === String(cell) ? 'print.cell' : 'print.padded', values);
};

const printNumber: Narrator<'print-number'> = ({ kind, text, result }, v) => {
  const trimmed = kind === 'point' && (text.split('.')[1] ?? '').length < result.scale * widthOf(v.base);
  return v.say(trimmed ? 'print.trim' : `print.${kind}`, { text: written(v, text, 'second') });
};

export const print = { 'print-text': printText, 'print-number': printNumber } satisfies Partial<Narrators>;
