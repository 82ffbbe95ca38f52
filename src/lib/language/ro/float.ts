import type { float as english } from '../en/float.ts';

export const float = {
  'error.float-too-large':
    'Numărul este prea mare pentru virgula mobilă: exponentul lui ar trece de limita {limit}. Folosește numere mai mici.',
  'error.float-too-small':
    'Numărul este prea aproape de zero pentru virgula mobilă: exponentul lui ar coborî sub limita −{limit}. Folosește numere mai mari.',

  'view.float': 'Virgulă mobilă',
  'view.float.digits': '{t|one=# cifră|few=# cifre|other=# de cifre}',
  'view.float.register': 'restul registrului',
  'view.float.sticky': 'martor',

  'float.zero': 'Zero nu are o primă cifră nenulă de pus după virgulă, așa că rămâne pur și simplu {x}.',
  'float.start': 'Normalizăm {x}: prima lui cifră nenulă trebuie să ajungă imediat după virgulă.',
  'float.stay': 'Cifra este deja acolo, deci nu deplasăm nimic: {x}.',
  'float.left':
    'Deplasăm cifrele cu {shift|one=o poziție|few=# poziții|other=# de poziții} la stânga. Ca valoarea să nu se schimbe, exponentul scade cu {shift}. Obținem {x}.',
  'float.right':
    'Deplasăm cifrele cu {shift|one=o poziție|few=# poziții|other=# de poziții} la dreapta. Ca valoarea să nu se schimbe, exponentul crește cu {shift}. Obținem {x}.',
  'float.fits':
    'Mantisa are loc pentru {t|one=o cifră|few=# cifre|other=# de cifre}, deci nu avem ce rotunji: {x}.',
  'float.carry-out':
    'Rotunjirea a transportat un 1 în fața virgulei. Deplasăm cu o poziție la dreapta și mărim exponentul cu 1. Obținem {x}.',
  'float.done':
    'Mantisa are acum {t|one=o cifră|few=# cifre|other=# de cifre}, deci numărul păstrat este {x}.',

  'float.add': 'Ca să adunăm {a} și {b}, comparăm întâi exponenții.',
  'float.subtract': 'Ca să scădem {b} din {a}, comparăm întâi exponenții.',
  'float.add-zero': 'Unul dintre numere este zero, deci nu avem ce alinia. Celălalt ne dă rezultatul.',
  'float.level': 'Ambii exponenți sunt {e}, deci mantisele sunt deja aliniate.',
  'float.gap':
    'Exponenții diferă: {gap} = {shift}. Numărul cu exponentul mai mic trebuie deplasat cu {count|one=o poziție|few=# poziții|other=# de poziții} la dreapta.',
  'float.slide':
    'Se deplasează într-un registru de {size|one=o cifră|few=# cifre|other=# de cifre} și devine {x}. Acum exponenții sunt egali.',
  'float.sticky':
    'O parte a ieșit din registru. Îi ține locul un 1 martor, pus după capăt, ca rotunjirea să țină seama de ea.',
  'float.far':
    'Registrul are doar {size|one=o cifră|few=# cifre|other=# de cifre}, deci tot numărul iese din el. Îi ține locul un 1 martor, pus după capăt.',
  'float.cancel':
    'Modulele erau apropiate, deci {lost|one=prima cifră|few=primele # cifre|other=primele # de cifre} se anulează: {x}. Orice eroare pe care o aveau numerele cântărește acum mai mult.',

  'float.multiply': 'Ca să înmulțim {a} cu {b}, lucrăm separat cu exponenții și cu mantisele.',
  'float.divide': 'Ca să împărțim {a} la {b}, lucrăm separat cu exponenții și cu mantisele.',
  'float.product-zero': 'Unul dintre factori este zero, deci produsul este zero.',
  'float.quotient-zero': 'Zero împărțit la orice alt număr dă zero.',
  'float.add-exponents':
    'La înmulțirea puterilor lui zece, exponenții se adună: {sum} = {e}. Apoi înmulțim mantisele.',
  'float.subtract-exponents':
    'La împărțirea puterilor lui zece, exponenții se scad: {sum} = {e}. Apoi împărțim mantisele.',

  'float.compare-signs': 'Este de ajuns să ne uităm la semne: {a} {sign} {b}.',
  'float.compare-exponents':
    'Numărul cu exponentul mai mare are modulul mai mare, oricare ar fi cifrele: {a} {sign} {b}.',
  'float.compare-mantissas': '{a} și {b} au același semn și același exponent, deci decid mantisele.',

  'float.smaller': '{b} are modulul mai mare decât {a}, deci se cuprinde de 0 ori și totul rămâne ca rest.',
  'float.rescale': 'Le scriem cu același exponent: {a} și {b}. Acum avem de împărțit doar mantisele.',
  'float.far-div':
    'Partea întreagă a câtului este mult mai lungă decât mantisa, deci partea fracționară nu contează. Împărțim ca de obicei.',
  'float.far-mod':
    '{a} este prea lung ca să-l scriem întreg. Calculăm puterea lui zece prin ridicări la pătrat, păstrând doar resturile. Rămâne {x}.',
} satisfies Record<keyof typeof english, string>;
