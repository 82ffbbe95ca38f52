import type { school as english } from '../en/school.ts';

export const school = {
  'column.alone': '{place}: în coloană este doar {sum}. Scriem {digit}.',
  'column.write': '{place}: {sum} = {total}. Scriem {digit}.',
  'column.write-last': '{place}: {sum} = {total}. Scriem ultima cifră, {digit}.',
  'column.carry':
    '{place}: {sum} = {total}, prea mult pentru o cifră. Păstrăm {digit} și transportăm {carry} {to}.',
  'column.last-carry':
    'Cifrele s-au terminat, dar a rămas transportul {carry}. El devine o cifră nouă, în față.',
  'column.trim':
    '{zeros|one=Zeroul din față nu schimbă valoarea, așa că îl ștergem|few=Cele # zerouri din față nu schimbă valoarea, așa că le ștergem|other=Cele # de zerouri din față nu schimbă valoarea, așa că le ștergem}.',

  'add.start':
    'Adunăm {a} și {b} coloană cu coloană. Începem din dreapta, pentru că transportul trece spre stânga.',

  'compare.start': 'Care este mai mare, {a} sau {b}? Ne uităm întâi la numărul de cifre.',
  'compare.start-subtract':
    'Putem scădea doar numărul mai mic din cel mai mare, așa că întâi comparăm {a} cu {b}.',
  'compare.longer':
    '{larger} are {more|one=o cifră|few=# cifre|other=# de cifre}, iar {smaller} are doar {fewer|one=una|few=#|other=#}. Numărul cu mai multe cifre este mai mare.',
  'compare.reaches-higher':
    '{larger} este mai mare, pentru că prima lui cifră are un ordin mai mare decât prima cifră a lui {smaller}.',
  'compare.same-length':
    'Amândouă au câte {digits|one=o cifră|few=# cifre|other=# de cifre}, deci căutăm prima deosebire, pornind din stânga.',
  'compare.same-reach': 'Ambele încep la același ordin, deci căutăm de la stânga prima diferență.',
  'compare.tie': '{place}: {x} și {y} sunt egale, deci această coloană nu decide nimic.',
  'compare.differs':
    '{place}: {x} {sign} {y}. Cifrele din dreapta nu mai pot schimba nimic, deci {larger} este mai mare.',
  'compare.equal': 'Toate cifrele coincid, deci numerele sunt egale.',

  'subtract.start': 'Scădem {b} din {a} coloană cu coloană, începând din dreapta.',
  'subtract.column': '{place}: {x} − {y} = {digit}.',
  'subtract.alone': '{place}: din {x} nu avem nimic de scăzut. Scriem {digit}.',
  'ripple.short': '{place}: nu putem scădea {y} din {x}, așa că ne împrumutăm din coloana următoare.',
  'ripple.short-zero':
    '{place}: nu putem scădea {y} din {x}, iar coloana următoare nu are de unde să dea. Căutăm mai la stânga.',
  'ripple.borrow':
    'Împrumutăm {one} {from}, unde rămâne {lent}. În {the}, împrumutul valorează {worth}, iar {had} + {worth} = {received}.',

  'rows.start':
    'Înmulțim {a} cu fiecare cifră a lui {b} și scriem fiecare produs parțial pe un rând. Apoi adunăm rândurile.',
  'rows.start-one': 'Înmulțim fiecare cifră a lui {a} cu {b}, începând din dreapta.',
  'rows.first-row': 'Începem un rând pentru {a} {times} {y}.',
  'rows.next-row':
    'Urmează {a} {times} {y}. Cifra se află în {the}, deci rândul ei începe cu {shift|one=o poziție|few=# poziții|other=# de poziții} mai la stânga.',
  'rows.last-carry': 'Nu mai sunt cifre de înmulțit, așa că scriem transportul {carry} în fața rândului.',
  'rows.row': 'Rândul este gata: {a} {times} {y} = {row}.',
  'rows.shifted-row': 'Rândul este gata: {a} {times} {y} = {row}. Fiind deplasat, el valorează {worth}.',
  'rows.zero-row': 'Orice număr înmulțit cu zero dă zero, deci pe acest rând scriem doar {row}.',
  'rows.add':
    'Acum adunăm {rows|one=rândul|2=cele două rânduri|few=cele # rânduri|other=cele # de rânduri}, coloană cu coloană.',
  'rows.add-page':
    'Adunăm {rows|one=acest rând|few=aceste # rânduri|other=aceste # de rânduri} la totalul de până acum, coloană cu coloană.',

  'divide.start': 'Împărțim {a} la {b}. Începem din stânga, pentru că restul trece spre dreapta.',
  'divide.take':
    'Luăm cifre din stânga deîmpărțitului până obținem un număr în care se cuprinde {b}. Acesta este {rest}.',
  'divide.take-all': '{b} nu se cuprinde în nicio parte mai scurtă, așa că luăm toate cifrele: {rest}.',
  'divide.zero': '{b} nu se cuprinde în {rest}. Scriem {zero} la cât, ca să țină locul acestui ordin.',
  'divide.bring-down': 'Coborâm cifra următoare, {x}, și obținem {rest}.',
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
  'long.fits':
    'De câte ori se cuprinde {b} în {rest}? {count|one=O dată|few=De # ori|other=De # de ori}, deci scriem {q} la cât.',
  'long.estimate':
    'De câte ori se cuprinde {b} în {rest}? Estimăm după primele cifre: {top} împărțit la {divisorTop} dă cam {q}.',
  'long.estimate-capped':
    'De câte ori se cuprinde {b} în {rest}? Câtul este aproape {base}, deci încercăm cea mai mare cifră, {q}.',
  'long.multiply': '{q} {times} {b} = {taken}. Scriem produsul sub {rest}.',
  'long.too-much': '{q} {times} {b} = {taken}, mai mult decât {rest}. Estimarea a fost prea mare.',
  'long.correct': 'Încercăm cu unu mai puțin: {q} {times} {b} = {taken}, care nu depășește {rest}.',
  'long.correct-again': 'Încercăm cu unu mai puțin: {q} {times} {b} = {taken}, tot mai mare decât {rest}.',
  'long.subtract':
    '{original} − {taken} = {rest}. Restul este mai mic decât împărțitorul {b}, deci cifra {q} este corectă.',
} satisfies Record<keyof typeof english, string>;
