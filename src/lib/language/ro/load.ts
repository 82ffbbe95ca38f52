import type { load as english } from '../en/load.ts';

export const load = {
  'option.load': 'Încărcare din',
  'option.load.text': 'Text',
  'option.load.integer': 'O variabilă întreagă',
  'option.load.copy': 'Copia altui număr',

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

  'note.unfit.load':
    'Aici o variabilă întreagă are cel mult {most|one=o cifră|few=# cifre|other=# de cifre}, așa că un număr mai lung a fost încărcat din textul lui.',
} satisfies Record<keyof typeof english, string>;
