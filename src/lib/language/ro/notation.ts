import type { notation as english } from '../en/notation.ts';

export const notation = {
  'mark.point': ',',
  'mark.group': '\u00a0',
  'mark.two-sentences': '{first} {second}',
  'mark.long-division': 'gallows',
  'mark.period': 'brackets',

  'sign.add': '+',
  'sign.subtract': '−',
  'sign.multiply': '·',
  'sign.divide': ':',
  'sign.power': '^',
  'sign.negate': '−',
  'sign.radical': '√',
  'sign.factorial': '!',
  'sign.pi': 'π',

  'place.whole.heading': 'Unități|Zeci|Sute|Mii|Zeci de mii|Sute de mii|Milioane',
  'place.whole.the':
    'coloana unităților|coloana zecilor|coloana sutelor|coloana miilor|coloana zecilor de mii|coloana sutelor de mii|coloana milioanelor',
  'place.whole.to': 'la unități|la zeci|la sute|la mii|la zeci de mii|la sute de mii|la milioane',
  'place.whole.from':
    'de la unități|de la zeci|de la sute|de la mii|de la zeci de mii|de la sute de mii|de la milioane',
  'place.fraction.heading': 'Zecimi|Sutimi|Miimi|Zecimi de miimi',
  'place.fraction.the': 'coloana zecimilor|coloana sutimilor|coloana miimilor|coloana zecimilor de miimi',
  'place.fraction.to': 'la zecimi|la sutimi|la miimi|la zecimi de miimi',
  'place.fraction.from': 'de la zecimi|de la sutimi|de la miimi|de la zecimi de miimi',
  'place.numbered.heading': 'Coloana {n}',
  'place.numbered.the': 'coloana {n}',
  'place.numbered.to': 'în coloana {n}',
  'place.numbered.from': 'din coloana {n}',
  'place.cell-past-point.heading': 'Coloana {n} după virgulă',
  'place.cell-past-point.the': 'coloana {n} după virgulă',
  'place.cell-past-point.to': 'în coloana {n} după virgulă',
  'place.cell-past-point.from': 'din coloana {n} după virgulă',
  'place.past-point.heading': 'Zecimala {n}',
  'place.past-point.the': 'coloana zecimalei {n}',
  'place.past-point.to': 'la zecimala {n}',
  'place.past-point.from': 'de la zecimala {n}',
} satisfies Record<keyof typeof english, string>;
