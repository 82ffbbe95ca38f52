import type { Sentence } from '../language/speaker.ts';

/** Chinese puts no space between an operand and the words around it. */
const OPERAND = String.raw`(?:\([\d.,−]+[;,] [\d.,−]+\)|[^ \p{Script=Han}，。：；、（）？])+`;
const SIGN = '(?:[-+−×·÷:/=≈≠<>≤≥→]|div|mod)';
const EQUATION = new RegExp(`(（?${OPERAND}(?: ${SIGN} ${OPERAND})+[，。：；、）？]*)`, 'u');

/** Parts a sentence at its equations, which are the pieces at odd indices. Each takes its punctuation along. */
export function splitAtEquations(sentence: Sentence): Sentence[] {
  let end = 0;
  const whole = sentence.map(({ text }) => text).join('');
  return whole.split(EQUATION).map(({ length }) => between(sentence, end, (end += length)));
}

function between(sentence: Sentence, start: number, end: number): Sentence {
  let at = 0;
  return sentence.flatMap((part) => {
    const text = part.text.slice(Math.max(start - at, 0), Math.max(end - at, 0));
    at += part.text.length;
    return text ? [{ ...part, text }] : [];
  });
}
