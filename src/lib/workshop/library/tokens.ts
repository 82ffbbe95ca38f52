import type { Taught } from '../tasks/task.ts';

/** A word, number, string or sign. Comments and spaces make none. */
export interface Token {
  text: string;
  from: number;
  /** Whether it may stand for something that is defined at the top of the file. A member's name does not. */
  isName: boolean;
}

export const COMMENT = { cpp: '//', py: '#' };

const WORD = /[\p{L}_][\p{L}\d_]*/gu;
const PLAIN = String.raw`"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|${WORD.source}|\d[\w.]*|->|::|\S`;
const PATTERNS = {
  cpp: new RegExp(String.raw`(//.*|/\*[^]*?\*/)|${PLAIN}`, 'gu'),
  py: new RegExp(String.raw`(#.*)|"""[^]*?"""|'''[^]*?'''|${PLAIN}`, 'gu'),
};

export function tokensOf(source: string, language: Taught): Token[] {
  const tokens: Token[] = [];
  for (const { 0: text, 1: comment, index: from } of source.matchAll(PATTERNS[language])) {
    if (comment) continue;
    const before = tokens.at(-1)?.text ?? '';
    if (language === 'py' && /^(f|rf|fr)$/i.test(before) && /^["']/.test(text))
      for (const word of text.matchAll(WORD))
        tokens.push({ text: word[0], from: from + word.index, isName: true });
    const isMember = before === '.' || before === '->' || (before === '::' && tokens.at(-2)?.text === 'std');
    tokens.push({ text, from, isName: !isMember && /^[\p{L}_]/u.test(text) });
  }
  return tokens;
}

export function namesIn(tokens: Token[]): string[] {
  return tokens.filter(({ isName }) => isName).map(({ text }) => text);
}

/** The same for two pieces of code that differ only in layout, comments and a few habits. */
export function spellingOf(tokens: Token[]): string {
  return tokens
    .map(({ text }) => text)
    .join(' ')
    .replaceAll('std :: ', '')
    .replaceAll('vector < int >', 'Big')
    .replace(/< < (endl|"\\n")/g, "< < '\\n'")
    .replace(/^(int main .*) return 0 ; }$/, '$1 }');
}
