import type { notation as english } from '../en/notation.ts';

export const notation = {
  'mark.point': ',',
  'mark.group': '\u00a0',
  'mark.two-sentences': '{first} {second}',
  'mark.long-division': 'overline',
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

  'place.whole.heading': 'Jedności|Dziesiątki|Setki|Tysiące|Dziesiątki tysięcy|Setki tysięcy|Miliony',
  'place.whole.the':
    'w rzędzie jedności|w rzędzie dziesiątek|w rzędzie setek|w rzędzie tysięcy|w rzędzie dziesiątek tysięcy|w rzędzie setek tysięcy|w rzędzie milionów',
  'place.whole.to':
    'do jedności|do dziesiątek|do setek|do tysięcy|do dziesiątek tysięcy|do setek tysięcy|do milionów',
  'place.whole.from':
    'z jedności|z dziesiątek|z setek|z tysięcy|z dziesiątek tysięcy|z setek tysięcy|z milionów',
  'place.fraction.heading': 'Części dziesiąte|Części setne|Części tysięczne|Części dziesięciotysięczne',
  'place.fraction.the':
    'w rzędzie części dziesiątych|w rzędzie części setnych|w rzędzie części tysięcznych|w rzędzie części dziesięciotysięcznych',
  'place.fraction.to':
    'do części dziesiątych|do części setnych|do części tysięcznych|do części dziesięciotysięcznych',
  'place.fraction.from':
    'z części dziesiątych|z części setnych|z części tysięcznych|z części dziesięciotysięcznych',
  'place.numbered.heading': 'Kolumna nr {n}',
  'place.numbered.the': 'w kolumnie nr {n}',
  'place.numbered.to': 'do kolumny nr {n}',
  'place.numbered.from': 'z kolumny nr {n}',
  'place.cell-past-point.heading': 'Kolumna nr {n} po przecinku',
  'place.cell-past-point.the': 'w kolumnie nr {n} po przecinku',
  'place.cell-past-point.to': 'do kolumny nr {n} po przecinku',
  'place.cell-past-point.from': 'z kolumny nr {n} po przecinku',
  'place.past-point.heading': '{n}. miejsce po przecinku',
  'place.past-point.the': 'na {n}. miejscu po przecinku',
  'place.past-point.to': 'na {n}. miejsce po przecinku',
  'place.past-point.from': 'z {n}. miejsca po przecinku',
} satisfies Record<keyof typeof english, string>;
