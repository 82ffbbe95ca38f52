import type { modes as english } from '../en/modes.ts';

export const modes = {
  'error.float-too-large':
    'Numărul este prea mare pentru virgula mobilă: exponentul lui ar trece de limita {limit}. Folosește numere mai mici.',
  'error.float-too-small':
    'Numărul este prea aproape de zero pentru virgula mobilă: exponentul lui ar coborî sub limita −{limit}. Folosește numere mai mari.',

  'view.float': 'Virgulă mobilă',
  'view.float.digits': '{t|one=# cifră|few=# cifre|other=# de cifre}',
  'view.float.register': 'restul registrului',
  'view.float.sticky': 'martor',
  'view.fixed.places': '{p|one=# zecimală păstrată|few=# zecimale păstrate|other=# de zecimale păstrate}',

  'fixed.count':
    'Numărăm zecimalele lui {x}. În virgulă fixă {p|0=nu păstrăm niciuna|one=păstrăm exact una|few=păstrăm exact #|other=păstrăm exact #}.',
  'fixed.pad':
    '{places|0=Nu are zecimale|one=Are doar o zecimală|few=Are doar # zecimale|other=Are doar # de zecimale}, deci completăm cu {zeros|one=un zero|few=# zerouri|other=# de zerouri}: {result}. Valoarea nu se schimbă.',
  'fixed.leave':
    '{p|0=Nu are zecimale|one=Are deja o zecimală|few=Are deja # zecimale|other=Are deja # de zecimale}, deci îl lăsăm așa: {result}.',
  'fixed.too-long':
    'Are {places|one=o zecimală|few=# zecimale|other=# de zecimale}, adică {extra|one=una|few=#|other=#} în plus. Trebuie rotunjit, apoi tăiat.',
  'fixed.goes-on': 'Cifrele lui continuă după ultima zecimală păstrată, deci trebuie rotunjit, apoi tăiat.',
  'fixed.unpad': 'Zerourile de la sfârșit doar ar lungi calculul. Le lăsăm deoparte: {a} și {b}.',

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

  'euclid.start':
    'Căutăm cel mai mare divizor comun al numerelor {a} și {b}. Orice divizor comun al lor divide și restul împărțirii lor.',
  'euclid.divide': '{a} = {quotient} {times} {b} + {remainder}. Continuăm cu {b} și cu restul, {remainder}.',
  'euclid.exact': '{a} = {quotient} {times} {b}, fără rest.',
  'euclid.done': 'Ultimul împărțitor, {result}, este cel mai mare divizor comun.',
  'euclid.zero': 'Orice număr îl divide pe 0, deci rezultatul este celălalt număr: {result}.',

  'fraction.write':
    '{x} are {places|one=o zecimală|few=# zecimale|other=# de zecimale}, deci îi scriem cifrele la numărător, iar la numitor punem 1 urmat de {places|one=un zero|few=# zerouri|other=# de zerouri}: {result}.',
  'fraction.quotient': '{a} împărțit la {b} rămâne scris ca fracție: {result}.',
  'fraction.zero': 'O fracție cu numărătorul 0 este egală cu {result}.',
  'fraction.reduce': 'Se poate simplifica {x}? Căutăm un număr care divide și numărătorul, și numitorul.',
  'fraction.lowest': 'Singurul divizor comun este 1, deci fracția {result} este ireductibilă.',
  'fraction.cancel': 'Simplificăm prin {divisor}, împărțind la el numărătorul și numitorul: {x} = {result}.',
  'fraction.same': '{a} și {b} au același numitor, deci numără părți la fel de mari.',
  'fraction.differ': '{a} și {b} numără părți de mărimi diferite, deci trebuie aduse la același numitor.',
  'fraction.factors':
    'Numitorii au factorul comun {divisor}. Înmulțim fiecare numitor doar cu ce rămâne din celălalt: {underA} cu {forA}, iar {underB} cu {forB}.',
  'fraction.coprime':
    'Numitorii {underA} și {underB} sunt primi între ei, deci cel mai mic numitor comun este produsul lor.',
  'fraction.expand':
    'Amplificăm cu {factor}, înmulțind cu el numărătorul și numitorul. Valoarea nu se schimbă: {x} = {result}.',
  'fraction.numerators': 'Părțile sunt la fel de mari, deci contează doar numărătorii. Calculăm {title}.',
  'fraction.sum': 'Mărimea părților nu s-a schimbat, deci numitorul rămâne același: {result}.',
  'fraction.divide': 'A împărți {a} la {b} înseamnă a înmulți cu inversul împărțitorului.',
  'fraction.invert': 'Inversăm {x} și înmulțim cu {b}.',
  'fraction.tops': 'Ca să înmulțim {a} cu {b}, începem cu numărătorii: {title}.',
  'fraction.bottoms': 'Noul numărător este {result}. Acum înmulțim numitorii: {title}.',
  'fraction.product': 'Scriem primul produs supra al doilea: {result}.',
} satisfies Record<keyof typeof english, string>;
