import type { convert as english } from '../en/convert.ts';

export const convert = {
  'convert.typed': 'Przy podstawie {base} liczba {text} ma zapis {a}.',
  'convert.in':
    'Żeby zapisać {text} przy podstawie {base}, dzielimy raz po raz przez {base}. Reszty to kolejne {wide|1=komórki|other=cyfry}, od jedności.',
  'convert.out':
    'Wracamy do systemu dziesiętnego. Czytamy {a} od lewej: z każdą nową cyfrą wszystkie poprzednie są warte {base} razy więcej.',
  'convert.top': 'Zaczynamy od pierwszej {wide|1=komórki|other=cyfry}, czyli {digit}.',
  'convert.next':
    'Następna {wide|1=komórka|other=cyfra} to {digit}, więc {before} {times} {base} + {value} = {after}.',
  'convert.long':
    'Ta liczba jest za długa, by zamieniać ją cyfra po cyfrze, więc zamieniamy krótkie części i je łączymy. {text} to {a}.',
  'convert.result': 'Przy podstawie {base} to {result}.',
} satisfies Record<keyof typeof english, string>;
