import type { Choice } from '../../../src/lib/common/options.ts';
import type { Keeping } from './keeping.ts';
import { abs, div, minus, mod, order, ratio, type Ratio } from './ratio.ts';
import { sumTokens, type SumToken } from './sum-tokens.ts';
import { sumValue } from './sum-value.ts';

export interface StatedSum {
  text: string;
  relation: string;
  holds: boolean;
}

const ORDERS: Record<string, number[]> = {
  '=': [0],
  '≈': [0],
  '≠': [-1, 1],
  '<': [-1],
  '>': [1],
  '≤': [-1, 0],
  '≥': [0, 1],
};
const REMAINDER = /^,? (?:(?:with )?remainder|rest|reszt[ay]|r\.?) (?=\d)|^ ?余 ?(?=\d)/;

/**
 * Each relation in a sentence that has a whole sum on both sides, and whether it is true.
 * A side that holds a letter, a number cut short with …, or a function such as ln is not judged.
 *
 * An ≈ allows one rounding: less than a unit of the last place shown. Given the mode's `keeping`, it allows
 * just the roundings that the mode makes, however many, so the right side must be the very number that they give.
 */
export function statedSums(sentence: string, lang: Choice<'lang'> = 'en', keeping?: Keeping): StatedSum[] {
  if (!/[=≈≠<>≤≥]/.test(sentence)) return [];
  const tokens = sumTokens(sentence, lang);
  return tokens.flatMap(({ sign: relation }, at) => {
    if (!(relation in ORDERS)) return [];
    const [left, right] = [side(tokens, at, -1), side(tokens, at, 1)];
    const [a, b] = [sumValue(left, relation === '≈' ? keeping : undefined), sumValue(right)];
    if (!a || !b) return [];
    const end = right.at(-1)!.to;
    const text = sentence.slice(left[0].from, end);
    const words = REMAINDER.exec(sentence.slice(end));
    const rest = words && tokens.find((token) => token.from === end + words[0].length)?.value;
    if (rest && left.at(-2)?.sign === '÷') {
      const [x, y] = [sumValue(left.slice(0, -2))!, sumValue(left.slice(-1))!];
      return [{ text, relation, holds: order(div(x, y), b) === 0 && order(mod(x, y), rest) === 0 }];
    }
    const holds =
      ORDERS[relation].includes(order(a, b)) || (relation === '≈' && !keeping && isClose(a, b, left, right));
    return [{ text, relation, holds }];
  });
}

/** The tokens from a relation outward, as far as a word, another relation or a bracket that encloses it. */
function side(tokens: SumToken[], relation: number, way: 1 | -1) {
  const found: SumToken[] = [];
  const [opens, closes] = way > 0 ? '()' : ')(';
  let depth = 0;
  for (let at = relation + way; tokens[at]; at += way) {
    const { sign } = tokens[at];
    const last = tokens[at - way];
    const touches = way > 0 ? last.to === tokens[at].from : last.from === tokens[at].to;
    // A letter that touches a number is a factor or a function, as in 2x or ln(2).
    if (sign === 'word' && touches && tokens[at].isLetter && found.length > 0) return [];
    if (sign === 'word' || sign in ORDERS) break;
    if (depth === 0 && (sign === closes || sign === ';')) break;
    if (way > 0 && sign === '(' && !touches && ['number', ')', '!'].includes(last.sign)) break;
    depth += Number(sign === opens) - Number(sign === closes);
    found.push(tokens[at]);
  }
  return way > 0 ? found : found.reverse();
}

/** Within a unit of the last place of the side that is a lone number, or else of the coarsest number shown. */
function isClose(a: Ratio, b: Ratio, left: SumToken[], right: SumToken[]) {
  const numbers = (tokens: SumToken[]) => tokens.flatMap(({ unit }) => unit ?? []);
  const lone = [right, left].map(numbers).find((units) => units.length === 1);
  const gap = minus(a, b);
  // In 0.333 × 10⁴⁰ the last place is scaled by the power of ten.
  const [mantissa, sign, ten] = right;
  if (mantissa.unit && mantissa.value?.n && sign?.sign === '×' && ten?.value?.n === 10n) {
    const unit = ratio(
      abs(mantissa.unit.n * b.n * mantissa.value.d),
      abs(mantissa.unit.d * b.d * mantissa.value.n),
    );
    return order(ratio(abs(gap.n), gap.d), unit) < 0;
  }
  return (lone ?? numbers([...left, ...right])).some((unit) => order(ratio(abs(gap.n), gap.d), unit) < 0);
}
