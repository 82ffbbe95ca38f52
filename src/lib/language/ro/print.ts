import type { print as english } from '../en/print.ts';

export const print = {
  'print.start':
    'Acum afișăm {digits}. Numerele se citesc de la stânga, deci începem cu celula de ordinul cel mai mare.',
  'print.digit': '{place}: {cell} + 48 = {code}, adică tocmai codul caracterului „{piece}”. Îl afișăm.',
  'print.top': 'Celula de ordinul cel mai mare conține {cell}. O afișăm așa cum este, fără zerouri în față.',
  'print.cell': '{place}: {cell} ocupă toate cele {width} caractere. Afișăm „{piece}”.',
  'print.padded':
    '{place}: {cell} trebuie să ocupe {width} caractere, altfel cifrele dinainte și-ar schimba ordinul. Afișăm „{piece}”.',
  'print.point': 'Punem virgula înapoi, în locul reținut: {text}.',
  'print.trim':
    'Numărăm pozițiile până la virgulă și lăsăm deoparte zerourile de la sfârșitul zecimalelor, care nu schimbă valoarea: {text}.',
  'print.sign': 'Indicatorul arată că numărul este negativ, deci punem minus în față: {text}.',
} satisfies Record<keyof typeof english, string>;
