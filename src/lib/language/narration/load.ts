import type { Numeral } from '../../digits/digits.ts';
import { widthOf } from '../../digits/figure.ts';
import { brief } from '../numerals.ts';
import type { Part, Role } from '../speaker.ts';
import type { Narrator, Narrators, Voice } from './voice.ts';

export function written(v: Voice, text: string | number, role?: Role): Part {
  return { text: v.speaker.numeral(brief(String(text))), role };
}

/** The place of the cell that has just been stored. */
function topPlace(v: Voice<{ a: Numeral }>): string {
  return v.place(v.shown.a.length - 1, 'the');
}

const loadNumber: Narrator<'load-number'> = (step, v) => {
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

const loadText: Narrator<'load-text'> = (step, v) => {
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

export const peel: Narrator<'load-integer' | 'convert-in'> = (step, v) => {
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

const loadCopy: Narrator<'load-copy'> = (step, v) =>
  step.kind === 'start'
    ? v.say('load.copy', { a: v.number(step.a, 'first') })
    : v.say('load.copy-cell', { place: v.place(step.i), digit: v.digit(step.digit, 'result') });

export const load = {
  'load-number': loadNumber,
  'load-text': loadText,
  'load-integer': peel,
  'load-copy': loadCopy,
} satisfies Partial<Narrators>;
