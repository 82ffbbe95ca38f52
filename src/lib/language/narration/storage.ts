import { widthOf } from '../../digits/figure.ts';
import type { TypedNumberStep } from '../../expression/typed-number.ts';
import type { LoadNumberStep } from '../../numbers/load/number.ts';
import type { PrintNumberStep } from '../../numbers/print/number.ts';
import type { ConvertInStep } from '../../routines/convert/in.ts';
import type { ConvertOutStep } from '../../routines/convert/out.ts';
import type { LoadCopyStep } from '../../routines/load/copy.ts';
import type { LoadIntegerStep } from '../../routines/load/integer.ts';
import { CODE_OF_ZERO, type LoadTextStep } from '../../routines/load/text.ts';
import type { PrintTextStep } from '../../routines/print/text.ts';
import type { RebaseStep } from '../../routines/rebase.ts';
import { brief } from '../numerals.ts';
import type { Part, Role } from '../speaker.ts';
import type { Narrator, Narrators, Voice } from './voice.ts';

function written(v: Voice, text: string | number, role?: Role): Part {
  return { text: v.speaker.numeral(brief(String(text))), role };
}

/** The place of the cell that has just been stored. */
function topPlace(v: Voice): string {
  return v.place(v.shown('a').length - 1, 'the');
}

const loadNumber: Narrator<LoadNumberStep> = (step, v) => {
  const text = written(v, step.text, 'first');
  switch (step.kind) {
    case 'radix':
      return v.say('load.radix', { typed: written(v, step.typed!), radix: step.radix, text });
    case 'sign':
      return v.say('load.sign');
    case 'point':
      if (step.exponent > 0) return v.say('load.exponent', { text, zeros: step.exponent });
      return v.say('load.point', { text, places: -step.exponent });
    case 'pad':
      return v.say('load.pad', { text, zeros: step.zeros });
    case 'loaded':
      return v.say('load.loaded', { a: v.number(step.a, 'first') });
  }
};

const loadText: Narrator<LoadTextStep> = (step, v) => {
  const width = widthOf(v.base);
  if (step.kind === 'start')
    return v.say(width > 1 ? 'load.text-wide' : 'load.text', {
      text: written(v, step.text, 'second'),
      width,
    });
  const { piece, cell } = step;
  const values = { piece: written(v, piece, 'second'), cell: v.digit(cell, 'first'), the: topPlace(v) };
  if (width === 1) return v.say('load.character', { ...values, code: piece.charCodeAt(0) });
  return v.say(piece === String(cell) ? 'load.piece' : 'load.piece-zeros', values);
};

const peel: Narrator<LoadIntegerStep | ConvertInStep> = (step, v) => {
  if (step.kind === 'start') {
    if ('n' in step) return v.say('load.integer', { n: written(v, step.n, 'second') });
    return v.say('convert.in', { text: written(v, step.text, 'second') });
  }
  const left = written(v, step.left);
  const values = { n: written(v, step.n, 'second'), left, digit: v.digit(step.digit, 'first') };
  return v.both(
    v.say('load.peel', { ...values, the: topPlace(v) }),
    v.say(left.text === '0' ? 'load.nothing-left' : 'load.go-on', values),
  );
};

const loadCopy: Narrator<LoadCopyStep> = (step, v) =>
  step.kind === 'start'
    ? v.say('load.copy', { a: v.number(step.a, 'first') })
    : v.say('load.copy-cell', { place: v.place(step.i), digit: v.digit(step.digit, 'result') });

const printText: Narrator<PrintTextStep> = (step, v) => {
  if (step.kind === 'start') return v.say('print.start', { digits: v.number(step.result, 'result') });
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

const printNumber: Narrator<PrintNumberStep> = ({ kind, text, result }, v) => {
  const trimmed = kind === 'point' && (text.split('.')[1] ?? '').length < result.scale * widthOf(v.base);
  return v.say(trimmed ? 'print.trim' : `print.${kind}`, { text: written(v, text, 'second') });
};

const convertOut: Narrator<ConvertOutStep> = (step, v) => {
  if (step.kind === 'start') return v.say('convert.out', { a: v.number(step.result, 'result') });
  const digit = v.digit(step.digit, 'result');
  if (step.before === '0') return v.say('convert.top', { digit });
  return v.say('convert.next', {
    digit,
    value: v.integer(step.digit, 'result'),
    before: written(v, step.before),
    after: written(v, step.after, 'second'),
  });
};

const rebase: Narrator<RebaseStep> = ({ a, text }, v) =>
  v.say('convert.long', { text: written(v, text, 'second'), a: v.number(a, 'first') });

const typedNumber: Narrator<TypedNumberStep> = ({ a, typed }, v) =>
  v.say('convert.typed', { text: written(v, typed), a: v.number(a, 'first') });

export const storage: Narrators = {
  'load-number': loadNumber,
  'load-text': loadText,
  'load-integer': peel,
  'load-copy': loadCopy,
  'print-text': printText,
  'print-number': printNumber,
  'convert-in': peel,
  'convert-out': convertOut,
  rebase,
  'typed-number': typedNumber,
};
