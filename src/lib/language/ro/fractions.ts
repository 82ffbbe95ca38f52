import type { fractions as english } from '../en/fractions.ts';

export const fractions = {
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
