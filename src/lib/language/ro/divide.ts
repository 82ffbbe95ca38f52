import type { divide as english } from '../en/divide.ts';

export const divide = {
  'option.divide': 'Împărțire',
  'option.divide.long': 'Împărțire în scris',
  'option.divide.subtract': 'Scădere repetată',
  'option.divide.short': 'Împărțire scurtă',
  'option.divide.newton': 'Inversul după Newton',

  'divide.start':
    'Împărțim {a} la {b}. Începem cu ordinele mari: ce rămâne din fiecare se schimbă în unități mai mici.',
  'divide.take':
    'Luăm cifre din stânga până când se cuprinde {b}: obținem {rest}. Ultima este în {place}, deci acolo începe câtul.',
  'divide.take-one': 'Avem o singură cifră de luat: {rest}.',
  'divide.take-all': '{b} nu se cuprinde în nicio parte mai scurtă, așa că luăm toate cifrele: {rest}.',
  'divide.zero': '{b} nu se cuprinde în {rest}. Scriem {zero} la cât, ca să țină locul acestui ordin.',
  'divide.bring-down': 'Coborâm cifra următoare, {x}, și obținem {rest}.',
  'divide.exchange': '{place}: restul {left} valorează aici {worth}. Coborâm {x} și obținem {rest}.',
  'divide.pass-point':
    'Cifrele s-au terminat, dar mai avem rest. Punem virgula la cât, coborâm un {x} și obținem {rest}.',
  'divide.bring-zero': 'Încă avem rest, așa că mai coborâm un {x} și obținem {rest}.',
  'divide.period':
    'Restul {rest} a mai apărut, deci {period|one=ultima cifră|few=ultimele # cifre|other=ultimele # de cifre} se repetă la nesfârșit. Aceasta este perioada.',
  'divide.repeat':
    'Nu mai este nevoie să împărțim: copiem din perioadă {copied|one=zecimala care mai lipsește|few=cele # zecimale care mai lipsesc|other=cele # de zecimale care mai lipsesc}.',
  'divide.done': 'Restul este zero și nu mai sunt cifre, deci câtul este exact {quotient}.',
  'divide.done-whole': 'Nu mai sunt cifre. Câtul este {quotient}, iar restul este {rest}.',
  'divide.enough':
    'Am obținut {quotient}… și am trecut de ultima poziție cerută. Atât ne ajunge ca să rotunjim.',
  'divide-long.fits':
    'De câte ori se cuprinde {b} în {rest}? {count|one=O dată|few=De # ori|other=De # de ori}: obținem {taken}, iar multiplul următor, {next}, este prea mare. Scriem {q} la cât.',
  'divide-long.rough': 'De câte ori se cuprinde {b} în {rest}? O împărțire aproximativă dă {q}.',
  'divide-long.estimate':
    'De câte ori se cuprinde {b} în {rest}? Primele cifre contează cel mai mult, deci acoperim {covered|one=ultima cifră|few=ultimele # cifre|other=ultimele # de cifre} din fiecare: {top} împărțit la {divisorTop} dă cam {q}.',
  'divide-long.estimate-capped':
    'De câte ori se cuprinde {b} în {rest}? După primele cifre, {top} împărțit la {divisorTop}, câtul este aproape {base}. Încercăm cea mai mare cifră, {q}.',
  'divide-long.multiply': '{q} {times} {b} = {taken}. Scriem produsul sub {rest}.',
  'divide-long.too-much': '{q} {times} {b} = {taken}, mai mult decât {rest}. Estimarea a fost prea mare.',
  'divide-long.correct': 'Încercăm cu unu mai puțin: {q} {times} {b} = {taken}, care nu depășește {rest}.',
  'divide-long.correct-again':
    'Încercăm cu unu mai puțin: {q} {times} {b} = {taken}, tot mai mare decât {rest}.',
  'divide-long.subtract':
    '{original} − {taken} = {rest}. Restul este mai mic decât împărțitorul {b}, deci cifra {q} este corectă.',
  'divide-long.multiples': 'Multiplii lui {b}',
  'divide-long.have': 'avem',

  'divide-short.start': 'Împărțim {a} la {b} cifră cu cifră, de la stânga. Notăm doar resturile.',
  'divide-short.digit': '{place}: avem {t}.',
  'divide-short.carried': '{place}: cu restul dinainte, avem {carried} {times} {base} + {x} = {t}.',
  'divide-short.goes':
    'Împărțitorul {k} se cuprinde {count|one=o dată|few=de # ori|other=de # de ori}, deci scriem {q}.',
  'divide-short.goes-exactly':
    'Împărțitorul {k} se cuprinde exact {count|one=o dată|few=de # ori|other=de # de ori}, deci scriem {q}.',
  'divide-short.zero': 'Împărțitorul {k} nu se cuprinde nici măcar o dată, deci scriem {q}.',
  'divide-short.remainder': '{t} − {q} {times} {k} = {rest}, deci restul este {rest}.',
  'divide-short.all-left': 'Nu am scăzut nimic, deci {rest} rămâne ca rest.',

  'divide-subtract.start':
    'Împărțim {a} la {b} fără estimări: scădem {b} cât timp se poate și numărăm scăderile. Începem din stânga.',
  'divide-subtract.subtract':
    '{b} se cuprinde, deci îl scădem: {original} − {b} = {rest}. Scăderi până acum: {tally}.',
  'divide-subtract.label': 'Scăderi: {tally}',
  'divide-subtract.count':
    '{rest} este mai mic decât {b}, deci ne oprim. Numărul de scăderi, {q}, este următoarea cifră a câtului.',

  'reciprocal.start':
    'Ca să împărțim la {b}, înmulțim cu inversul său, x. Câtul poate avea {wanted|one=o cifră|few=# cifre|other=# de cifre}, deci x trebuie să aibă tot atâtea cifre exacte.',
  'reciprocal.point': 'Lăsăm virgula deoparte până la sfârșit.',
  'reciprocal.pad':
    'Ca să aflăm și zecimale, adăugăm {zeros|one=un zero|few=# zerouri|other=# de zerouri} după deîmpărțit și obținem {a}. Virgula o punem la loc la sfârșit.',
  'reciprocal.guess':
    'O împărțire mică, la primele cifre, ne dă o primă aproximare a lui x: {x}. Ne bazăm doar pe prima ei cifră.',
  'reciprocal.check': 'Îl verificăm pe x: {working}. Inversul adevărat ar da exact 1.',
  'reciprocal.improve':
    'Ca să corectăm abaterea, înmulțim x cu 2 − {product} = {factor}. Obținem {working}, cu cel puțin {good|one=o cifră exactă|few=# cifre exacte|other=# de cifre exacte}.',
  'reciprocal.estimate':
    'x este destul de precis, așa că înmulțim: {working}. Partea întreagă, {quotient}, este câtul nostru.',
  'reciprocal.multiply':
    'Câtul poate fi greșit cu o unitate, așa că facem proba: {quotient} {times} {b} = {taken}.',
  'reciprocal.lower': 'Încercăm cu unu mai puțin: {quotient} {times} {b} = {taken}.',
  'reciprocal.over': 'Produsul depășește {a}, deci câtul este prea mare.',
  'reciprocal.subtract': 'Rămâne {a} − {taken} = {rest}.',
  'reciprocal.raise': 'Mărim câtul cu unu, la {quotient}, și mai scădem o dată {b}. Rămâne {rest}.',
  'reciprocal.under': 'Împărțitorul {b} încă se cuprinde în rest, deci câtul este prea mic.',
  'reciprocal.right': 'Restul este mai mic decât {b}, deci câtul este corect.',
  'reciprocal.key': 'Cifrele evidențiate sunt sigure.',
  'reciprocal.raised': 'Încă unu: {quotient} rest {rest}',
  'reciprocal.quotient': 'Cât: {quotient}',
  'reciprocal.done': 'Restul este zero, deci câtul este exact {quotient}.',
  'reciprocal.done-whole': 'Câtul este {quotient}, iar restul este {rest}.',

  'error.division-by-zero': 'Împărțirea la zero nu are sens. Schimbă împărțitorul.',

  'note.unfit.divide':
    'Metoda „{method}” cere un împărțitor mai mic sau o bază mai mică, așa că s-a folosit metoda implicită.',
} satisfies Record<keyof typeof english, string>;
