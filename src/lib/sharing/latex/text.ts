import { splitAtExponents } from '../../language/numerals.ts';

const WORDS: Record<string, string> = {
  '\\': 'textbackslash',
  '^': 'textasciicircum',
  '~': 'textasciitilde',
  '<': 'textless',
  '>': 'textgreater',
  '|': 'textbar',
  '"': 'textquotedbl',
  '…': 'dots',
};

// prettier-ignore
const SYMBOLS: Record<string, string> = {
  '−': '-', '×': '\\times', '÷': '\\div', '·': '\\cdot', '⋅': '\\cdot', '±': '\\pm', '√': '\\surd', '∞': '\\infty',
  '≈': '\\approx', '≠': '\\neq', '≤': '\\leq', '≥': '\\geq', '≡': '\\equiv', '°': '{}^\\circ', '′': "{}'",
  '←': '\\leftarrow', '→': '\\rightarrow', '↑': '\\uparrow', '↓': '\\downarrow', '↔': '\\leftrightarrow',
  '⇒': '\\Rightarrow', '⋮': '\\vdots', '⋯': '\\cdots', '•': '\\bullet', '□': '\\square', '✓': '\\checkmark',
  '✗': '\\times', '▼': '\\blacktriangledown', '▲': '\\blacktriangle', 'π': '\\pi', 'ω': '\\omega', 'Σ': '\\Sigma',
  '∓': '\\mp', '½': '\\frac12', '¼': '\\frac14', '¾': '\\frac34',
};

/** Letters and punctuation that pdflatex reads as they are. */
const LATIN = /^[\n -~¡-ÿĂ-ćĘęŁ-ńŚśŹ-žȘ-ț–—‘’“”„‹›]*$/;

/** Text as LaTeX that prints that very text. */
export function escaped(text: string): string {
  return splitAtExponents(text)
    .map((run, at) => (at % 2 ? `\\textsuperscript{${spelt(run.normalize('NFKC'))}}` : spelt(run)))
    .join('');
}

function spelt(text: string): string {
  return text
    .replace(/./gsu, (character, at: number) => {
      if ('#$%&_{}'.includes(character)) return `\\${character}`;
      if (WORDS[character]) return `\\${WORDS[character]}{}`;
      if (SYMBOLS[character]) return `$${SYMBOLS[character]}$`;
      if (/[₀-₉]/.test(character)) return `\\textsubscript{${character.normalize('NFKC')}}`;
      if (/[\u2009\u202f]/.test(character)) return '\\,';
      // TeX would drop some spaces, and join such pairs as -- into one sign.
      if (/[\s\p{Cc}]/u.test(character)) return '~';
      return "-,'`!?".includes(character) && /[-,'`]/.test(text[at + 1] ?? '') ? `${character}{}` : character;
    })
    .replace(/(.)\u0305/gu, '$\\overline{\\mbox{$1}}$');
}

export function suitsPdflatex(source: string): boolean {
  return LATIN.test(source);
}
