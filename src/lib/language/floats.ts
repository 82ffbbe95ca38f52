import { widthOf, type Figure } from '../digits/figure.ts';
import type { Pair } from '../numbers/float/float.ts';
import type { NormaliseFloatStep } from '../numbers/float/normalise-float.ts';
import { isZero } from '../routines/cells.ts';
import { figureText, inTens, timesTenText } from './numerals.ts';
import type { Part, Role, Sentence, Speaker } from './speaker.ts';

/** Floats at work, as both the sentences and the paper write them. */

interface Writer {
  speaker: Speaker;
  base: number;
  /** The most digits of a mantissa. The default lets a machine of 30 digits be read in full. */
  most?: number;
}

/** Without an exponent, it is the mantissa alone. `more` marks a mantissa that was cut short. */
export function floatPart(
  { speaker, base, most = 34 }: Writer,
  mantissa: Figure,
  exponent: number | undefined,
  role: Role,
  places?: number,
  more = '',
): Part {
  if (isZero(mantissa.digits)) return { text: '0', role };
  const digits = figureText(inTens(mantissa, base, places), 10, most, true) + more;
  return { text: speaker.numeral(exponent === undefined ? digits : timesTenText(digits, exponent)), role };
}

export function floatOperands(writer: Writer, { a, b, ea, eb }: Pair): { a: Part; b: Part } {
  return { a: floatPart(writer, a, ea, 'first'), b: floatPart(writer, b, eb, 'second') };
}

/** A number on its way to normal form: with no exponent until it has one, and with all t digits once it is settled. */
export function normalisedPart(
  writer: Writer,
  { kind, result, exponent, t, sticky }: NormaliseFloatStep,
): Part {
  const settled = kind !== 'start' && kind !== 'shift';
  const places = settled ? t : sticky ? result.scale * widthOf(writer.base) : undefined;
  const bare = kind === 'start' && exponent === 0;
  return floatPart(writer, result, bare ? undefined : exponent, 'result', places, sticky ? '…' : '');
}

/** The two exponents with a sign between them, as in 3 − (−2). */
export function exponentSum({ speaker }: Writer, { ea, eb }: Pair, sign: string, swapped = false): Sentence {
  const terms: Part[] = [
    { text: speaker.numeral(String(ea)), role: 'first' },
    { text: speaker.numeral(String(eb)), role: 'second' },
  ];
  const [left, right] = swapped ? terms.reverse() : terms;
  return [
    left,
    { text: ` ${sign} ` },
    (swapped ? ea : eb) < 0 ? { ...right, text: `(${right.text})` } : right,
  ];
}

export function exponentGap(writer: Writer, pair: Pair): Sentence {
  return exponentSum(writer, pair, '−', pair.ea < pair.eb);
}
