import type { storage as english } from '../en/storage.ts';

export const storage = {
  'load.radix': '{typed} este scris în baza {radix}. În baza 10, cifrele lui sunt {text}.',
  'load.sign': 'Semnul minus nu este o cifră, deci nu primește o celulă. Îl reținem într-un indicator.',
  'load.point':
    'Virgula nu primește o celulă. Încărcăm cifrele {text} ca număr întreg și reținem că are {places|one=o zecimală|few=# zecimale|other=# de zecimale}.',
  'load.exponent':
    'Încărcăm doar cifrele {text} și reținem că după ele urmează {zeros|one=un zero|few=# zerouri|other=# de zerouri}.',
  'load.pad':
    'Virgula trebuie să cadă între două celule, deci adăugăm {zeros|one=un zero|few=# zerouri|other=# de zerouri} la sfârșit: {text}.',
  'load.loaded': 'Împreună cu ce am reținut, aceste celule reprezintă numărul {a}.',

  'load.text':
    '„{text}” este deocamdată doar un șir de caractere. Le transformăm în cifre, începând cu ultimul: el dă unitățile.',
  'load.text-wide':
    '„{text}” este deocamdată doar un șir de caractere. Le grupăm câte {width} într-o celulă, începând de la sfârșit, unde sunt unitățile.',
  'load.character':
    'Caracterul „{piece}” are codul {code}. Codurile cifrelor încep de la 48, iar {code} − 48 = {cell}. Memorăm {cell} în {the}.',
  'load.piece':
    'Desprindem „{piece}”. Fiecare cod minus 48 dă o cifră, iar cifrele formează numărul {cell}. Îl memorăm în {the}.',
  'load.piece-zeros':
    'Desprindem „{piece}”. O celulă conține un număr, nu caractere, deci zerourile din față se pierd. Memorăm {cell} în {the}.',

  'load.integer':
    '{n} încape într-o variabilă întreagă. Prin împărțiri la {base} îi desprindem celulele, începând cu unitățile.',
  'load.peel': '{n} = {left} {times} {base} + {digit}. Memorăm restul, {digit}, în {the}.',
  'load.go-on': 'Continuăm cu {left}.',
  'load.nothing-left': 'Nu a mai rămas nimic, deci am terminat.',

  'load.copy':
    'O copie a lui {a} are nevoie de celulele ei; altfel, schimbând un număr, le-am schimba pe amândouă.',
  'load.copy-cell': '{place}: copiem {digit}.',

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

  'convert.typed': 'În baza {base}, {text} se scrie {a}.',
  'convert.in':
    'Ca să scriem {text} în baza {base}, împărțim repetat la {base}. Resturile sunt cifrele lui, începând cu unitățile.',
  'convert.out':
    'Acum revenim în baza 10. Citim {a} de la stânga: fiecare cifră nouă înmulțește cu {base} valoarea celor dinaintea ei.',
  'convert.top': 'Începem cu prima cifră, {digit}.',
  'convert.next': 'Următoarea cifră este {digit}, deci {before} {times} {base} + {value} = {after}.',
  'convert.long':
    'Numărul este prea lung ca să-l convertim cifră cu cifră, așa că îl convertim pe bucăți, pe care apoi le unim. {text} este {a}.',
  'convert.result': 'În baza {base}, se scrie {result}.',

  'storage.text': 'text',
  'storage.code': 'cod',
  'storage.cell': 'celulă',
  'storage.copy': 'copie',
  'storage.typed': 'Scris: {typed}',
  'storage.negative': 'Semn: minus',
  'storage.digits': 'Cifre: {text}',
  'storage.places': 'Zecimale: {count}',
  'storage.zeros': 'Zerouri la sfârșit: {count}',

  'note.unfit.load':
    'Aici o variabilă întreagă are cel mult {most|one=o cifră|few=# cifre|other=# de cifre}, așa că un număr mai lung a fost încărcat din textul lui.',
} satisfies Record<keyof typeof english, string>;
