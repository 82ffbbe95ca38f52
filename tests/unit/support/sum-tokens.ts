import type { Choice } from '../../../src/lib/common/options.ts';
import { speakerOf } from '../../../src/lib/language/speakers.ts';
import { over, parse, plus, ratio, tenTo, valueOfCells, type Ratio } from './ratio.ts';

/** `sign` is `number`, `word`, or an operator, bracket or relation. A number without a value is cut short or vast. */
export interface SumToken {
  sign: string;
  from: number;
  to: number;
  value?: Ratio;
  /** The worth of the last place shown. */
  unit?: Ratio;
  isLetter?: boolean;
  /** A raised exponent is part of how a number is written, and no operation. */
  isRaised?: boolean;
}

const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const SAME: Record<string, string> = { '·': '×', '⋅': '×', ':': '÷', '%': 'mod', '[': '(', ']': ')' };
const LARGEST_EXPONENT = 5000;
const patterns = new Map<string, RegExp>();

function patternFor(lang: Choice<'lang'>) {
  const [point, group] = (['mark.point', 'mark.group'] as const).map((key) => speakerOf(lang).text(key));
  const kinds = [
    String.raw`(?<letter>[A-F]) ?[(（](?<worth>\d+)[)）]`,
    String.raw`(?<cells>[\dA-F…]+(?:[|${point}][\d…]+)*|\([\dA-F…|${point}]+\))(?<base>[₀-₉]+)`,
    String.raw`(?<whole>[1-9]\d{0,2}(?:[${group}]\d{3})+(?!\d)|\d[\d…]*)` +
      String.raw`(?:[${point}](?=[\d…]|\(\d+\))(?<fraction>[\d…]*)(?:\((?<period>\d+)\))?)?(?:e(?<exponent>[+−-]?\d+))?`,
    `(?<raised>⁻?[${SUPERSCRIPTS}]+)`,
    String.raw`(?<sign>[-+−×·⋅÷/%^!√()[\];=≈≠<>≤≥]|(?<= ):(?= )|\b(?:div|mod)\b|\b(?:gcd|compare|root|sqrt)(?=\())`,
    String.raw`\p{Script=Latin}+|\S`,
  ];
  return new RegExp(kinds.join('|'), 'gu');
}

export function sumTokens(sentence: string, lang: Choice<'lang'>) {
  if (!patterns.has(lang)) patterns.set(lang, patternFor(lang));
  return [...sentence.matchAll(patterns.get(lang)!)].flatMap(
    ({ 0: text, index: from, groups }): SumToken[] => {
      const place = { from, to: from + text.length };
      const number = (value?: Ratio, unit = ratio(1n)) => [{ sign: 'number', ...place, value, unit }];
      const { letter, worth, cells, base, whole, raised, sign } = groups!;
      if (sign) return [{ sign: SAME[sign] ?? sign.replace('-', '−'), ...place }];
      if (raised)
        return [{ sign: '^', ...place, isRaised: true }, ...number(parse(plain(raised, SUPERSCRIPTS)))];
      if (letter) return number(ratio(BigInt(worth)));
      if ((cells || whole) && text.includes('…')) return number();
      if (cells) return number(...inBase(cells, Number(plain(base, SUBSCRIPTS))));
      return whole
        ? number(...decimal(groups!))
        : [{ sign: 'word', ...place, isLetter: /^[a-zπ]/i.test(text) }];
    },
  );
}

function plain(text: string, digits: string) {
  return [...text].map((mark) => (mark === '⁻' ? '-' : digits.indexOf(mark))).join('');
}

function inBase(text: string, base: number) {
  const cellsOf = (part: string) =>
    base > 16 ? part.split('|').map(Number) : [...part].map((digit) => parseInt(digit, 16));
  const [whole, fraction = []] = text.replace(/[()]/g, '').split(/[.,]/).map(cellsOf);
  const parts = BigInt(base) ** BigInt(fraction.length);
  return [ratio(valueOfCells([...whole, ...fraction].reverse(), base), parts), ratio(1n, parts)];
}

function decimal({ whole, fraction = '', period, exponent = '0' }: Record<string, string>): [Ratio?, Ratio?] {
  const power = Number(exponent.replace('−', '-')) - fraction.length;
  if (Math.abs(power) > LARGEST_EXPONENT) return [];
  const digits = whole.replace(/\D/g, '') + fraction;
  const value = parse(`${digits}e${power}`);
  if (period) return [plus(value, over(parse(`${period}e${power}`), parse('9'.repeat(period.length))))];
  // Zeros that end a whole number may only be holding places, as in 1234 ≈ 1200.
  const holders = fraction ? 0 : (/[1-9](0*)$/.exec(digits)?.[1].length ?? 0);
  return [value, tenTo(power + holders)];
}
