import { isDigit, isSpace } from './characters.ts';
import type { Commas } from './commas.ts';
import { numberToken, withoutLeadingZeros, type ScannedNumber } from './literal.ts';
import { splitAtPoint, type ReadingLanguage } from './point.ts';
import type { Source } from './source.ts';

const EXPONENT = /e[+-]?\d+/y;
const DETACHED_EXPONENT = /\se[+-]\d+/y;
const BRACKETED_DIGITS = /,?\(\d+\)/y;

export function startsDecimal(source: Source, index: number, commas: Commas): boolean {
  const character = source.at(index);
  if (isDigit(character)) return true;
  const isPoint = character === '.' || (character === ',' && !commas.partsArguments(index));
  return isPoint && isDigit(source.at(index + 1));
}

export function scanDecimal(
  source: Source,
  start: number,
  commas: Commas,
  lang: ReadingLanguage,
): ScannedNumber {
  const endOfDigits = source.endOfRun(start, isDigit);
  let end = endOfDigits;
  while (continuesNumber(source, end, commas)) end = source.endOfRun(end + 1, isDigit);

  const { whole, fraction } =
    end === endOfDigits
      ? { whole: source.text.slice(start, end), fraction: '' }
      : splitAtPoint(source, start, end, lang);
  const digits = withoutLeadingZeros(whole + fraction);
  const mantissa = fraction ? `${withoutLeadingZeros(whole)}.${fraction}` : digits;

  const suffix = source.at(end) === 'e' ? source.match(EXPONENT, end) : '';
  const next = end + suffix.length;
  const place = source.place(start, next);
  if (!suffix) remarkOnWhatFollows(source, start, end, fraction, commas);

  // Adding zero turns the −0 of `1e-0` into 0.
  let power = suffix ? Number(suffix.slice(1)) + 0 : 0;
  if (!Number.isSafeInteger(power) || !Number.isSafeInteger(power - fraction.length)) {
    if (digits !== '0') throw source.fault('limit', 'read.exponentTooLong', place);
    power = 0;
  }
  const text = power === 0 ? mantissa : `${mantissa}e${power}`;
  return { token: numberToken(source, place, text, digits, power - fraction.length), next };
}

/** Takes in stray marks too, so that `1.5.` is refused as one bad number. */
function continuesNumber(source: Source, index: number, commas: Commas): boolean {
  const mark = source.at(index);
  if (mark === '.' || mark === '_' || mark === "'") return true;
  if (isSpace(mark)) return isDigit(source.at(index - 1)) && isDigit(source.at(index + 1));
  if (mark !== ',' || commas.partsArguments(index)) return false;
  return isDigit(source.at(index + 1)) || index + 1 === source.text.length;
}

/** `0.1(6)` and `1.5 e-3` are products by the grammar, but may well be meant as single numbers. */
function remarkOnWhatFollows(
  source: Source,
  start: number,
  end: number,
  fraction: string,
  commas: Commas,
): void {
  const following = source.at(end);
  if (isSpace(following)) {
    const exponent = source.match(DETACHED_EXPONENT, end);
    if (exponent) source.note('read.takenAsConstant', source.place(start, end + exponent.length));
  } else if (following === '(' || (following === ',' && !commas.partsArguments(end))) {
    const period = source.match(BRACKETED_DIGITS, end);
    if (!period) return;
    const place = source.place(start, end + period.length);
    if (following === ',' || source.at(end - 1) === '.')
      throw source.fault('ambiguous', 'read.repeating', place);
    if (fraction) source.note('read.takenAsProduct', place);
  }
}
