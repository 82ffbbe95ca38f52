import type { convert as english } from '../en/convert.ts';

export const convert = {
  'convert.typed': 'În baza {base}, {text} se scrie {a}.',
  'convert.in':
    'Ca să scriem {text} în baza {base}, împărțim repetat la {base}. Resturile sunt {wide|1=celulele|other=cifrele} lui, începând cu unitățile.',
  'convert.out':
    'Acum revenim în baza 10. Citim {a} de la stânga: fiecare {wide|1=celulă|other=cifră} nouă înmulțește cu {base} valoarea celor dinaintea ei.',
  'convert.top': 'Începem cu prima {wide|1=celulă|other=cifră}, {digit}.',
  'convert.next':
    'Următoarea {wide|1=celulă|other=cifră} este {digit}, deci {before} {times} {base} + {value} = {after}.',
  'convert.long':
    'Numărul este prea lung ca să-l convertim cifră cu cifră, așa că îl convertim pe bucăți, pe care apoi le unim. {text} este {a}.',
  'convert.result': 'În baza {base}, se scrie {result}.',
} satisfies Record<keyof typeof english, string>;
