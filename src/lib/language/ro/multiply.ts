import type { multiply as english } from '../en/multiply.ts';

export const multiply = {
  'option.multiply': 'Înmulțire',
  'option.multiply.rows': 'Înmulțire în scris',
  'option.multiply.convolution': 'Convoluție',
  'option.multiply.small': 'Înmulțitor mic',
  'option.multiply.repeated': 'Deplasări și adunări',
  'option.multiply.karatsuba': 'Karatsuba',
  'option.multiply.fft': 'FFT',

  'multiply-rows.start':
    'Înmulțim {a} cu fiecare cifră a lui {b} și scriem fiecare produs parțial pe un rând. Apoi adunăm rândurile.',
  'multiply-rows.start-one': 'Înmulțim fiecare cifră a lui {a} cu {b}, începând din dreapta.',
  'multiply-rows.first-row': 'Începem un rând pentru {a} {times} {y}.',
  'multiply-rows.next-row':
    'Urmează {a} {times} {y}. Cifra se află în {the}, deci rândul ei începe cu {shift|one=o poziție|few=# poziții|other=# de poziții} mai la stânga.',
  'multiply-rows.last-carry':
    'Nu mai sunt cifre de înmulțit, așa că scriem transportul {carry} în fața rândului.',
  'multiply-rows.row': 'Rândul este gata: {a} {times} {y} = {row}.',
  'multiply-rows.shifted-row':
    'Rândul este gata: {a} {times} {y} = {row}. Fiind deplasat, el valorează {worth}.',
  'multiply-rows.zero-row': 'Orice număr înmulțit cu zero dă zero, deci pe acest rând scriem doar {row}.',
  'multiply-rows.add':
    'Acum adunăm {rows|one=rândul|2=cele două rânduri|few=cele # rânduri|other=cele # de rânduri}, coloană cu coloană.',
  'multiply-rows.add-page':
    'Adunăm {rows|one=acest rând|few=aceste # rânduri|other=aceste # de rânduri} la totalul de până acum, coloană cu coloană.',

  'multiply-small.start':
    '{k} încape într-o variabilă întreagă, deci înmulțim fiecare cifră a lui {a} cu tot acest număr, începând din dreapta.',
  'multiply-small.long-carry':
    'Transportul nu încape într-o cifră: {carry} = {rest} {times} {base} + {digit}. Scriem {digit} și continuăm cu {rest}.',

  'multiply-repeated.start':
    'Înmulțim {a} cu {b} numai prin adunări. Fiecare cifră a lui {b} ne spune câte facem. Totalul pornește de la 0.',
  'multiply-repeated.shift': 'Deplasăm cu o poziție la stânga și obținem {shifted}.',
  'multiply-repeated.digit':
    'Cifra din {the} este {y}, deci adunăm {shifted} {wanted|one=o dată|2=de două ori|few=de # ori|other=de # de ori}.',
  'multiply-repeated.zero': 'Cifra din {the} este {y}, deci nu avem nimic de adunat.',
  'multiply-repeated.add': 'Adunarea {count} din {wanted}: {original} + {shifted} = {product}.',
  'multiply-repeated.so-far':
    'Am terminat cu această cifră. Totalul este acum {a} {times} {done} = {product}.',

  'multiply-convolution.start':
    'Înmulțim fiecare cifră a lui {a} cu fiecare cifră a lui {b} și adunăm produsele pe coloane. Lăsăm transporturile la urmă.',
  'multiply-convolution.first': '{x} {times} {y} = {product}. Punem tot produsul {to}, fără transport.',
  'multiply-convolution.more': '{x} {times} {y} = {product}. Îl adunăm {to}: {before} + {product} = {after}.',
  'multiply-convolution.wide':
    '{x} {times} {y} = {product}. În această bază, un produs poate să nu încapă într-o variabilă, deci punem {low} {to} și {high} în următoarea.',
  'multiply-convolution.row': 'Rândul pentru {y} este gata. Următorul începe cu o poziție mai la stânga.',
  'multiply-convolution.last-row':
    'Rândul pentru {y} este gata și a fost ultimul. Acum fiecare coloană își are suma.',
  'multiply-convolution.full':
    'După {rows|one=un rând|few=# rânduri|other=# de rânduri}, încă unul ar putea duce o coloană peste 2⁵³, unde o variabilă nu mai este exactă. Așa că facem transporturile acum.',
  'multiply-convolution.settled':
    'Fiecare coloană are din nou o singură cifră, deci este loc pentru alte rânduri.',

  'carry-columns.start':
    'Sumele pe coloane sunt {sums}. Acum facem transporturile, începând din dreapta, ca în fiecare coloană să rămână o cifră.',
  'carry-columns.split': '{place}: {total} = {carry} {times} {base} + {digit}. Scriem {digit}.',
  'carry-columns.carry': '{place}: din {total} păstrăm {digit} și transportăm {carry} {to}.',

  'multiply-karatsuba.leaf':
    'O singură cifră nu se mai poate despărți, așa că înmulțim direct: {a} {times} {b} = {product}.',
  'multiply-karatsuba.split':
    'Despărțim {a} în {a1} și {a0}, iar {b} în {b1} și {b0}. Calculăm produsul superior, {a1} {times} {b1}, apoi pe cel inferior, {a0} {times} {b0}.',
  'multiply-karatsuba.sums':
    'Revenim la {a} {times} {b} și adunăm jumătățile: {a1} + {a0} = {aSum} și {b1} + {b0} = {bSum}. Al treilea produs este {aSum} {times} {bSum}.',
  'multiply-karatsuba.middle':
    'Al treilea produs cuprinde toate cele patru perechi de jumătăți. Scădem produsul superior și pe cel inferior, ca să rămână mijlocul: {both} − {high} − {low} = {middle}.',
  'multiply-karatsuba.join':
    'Deplasăm la locul lor produsul superior și mijlocul, apoi îl adunăm pe cel inferior: {high} {times} {square} + {middle} {times} {unit} + {low} = {product}.',

  'multiply-fft.start':
    'Privim {a} și {b} ca polinoame, cu cifrele drept coeficienți. Valorile lor în {n|one=un punct|few=# puncte|other=# de puncte} ajung ca să determinăm produsul.',
  'multiply-fft.start-pieces':
    'Despărțim {a} și {b} în bucăți mai mici decât {unit}, ca rotunjirea să fie sigură, și le luăm drept coeficienți. Produsul va fi determinat de {n|one=un punct|few=# puncte|other=# de puncte}.',
  'multiply-fft.load':
    'Copiem {number} în {n|one=o casetă|few=# casete|other=# de casete}, începând cu unitățile, și completăm cu zerouri.',
  'multiply-fft.points':
    'Știm acum ambele polinoame în {n|one=un punct|few=# puncte|other=# de puncte}: puterile lui w, care este o rotație cu 1/{n} din cerc. Înmulțim valorile pereche cu pereche, începând cu {x} {times} {y}.',
  'multiply-fft.pointwise':
    'Prin {n|one=o înmulțire|few=# înmulțiri|other=# de înmulțiri} am aflat valorile produsului. Acum le transformăm înapoi în coeficienți.',
  'multiply-fft.columns':
    'Împărțim fiecare rezultat la {n} și rotunjim, ca să dispară mica eroare a calculatorului. Rămân sumele pe coloane ale produsului.',
  'multiply-fft.join':
    'Împărțim fiecare rezultat la {n}, rotunjim, facem transporturile și unim bucățile din nou în celule: {product}.',
  'transform.shuffle':
    'Punem casetele pare înaintea celor impare, apoi facem la fel în fiecare jumătate. Fiecare jumătate este acum o transformată mai mică.',
  'transform.shuffle-back':
    'Ne întoarcem cu aceeași transformată, dar rotind în sens opus pe cerc. Punem din nou casetele pare înaintea celor impare.',
  'transform.plain':
    'Un fluture pe casetele {i} și {j}, fără rotație: din {u} și {v} obținem suma {sum} și diferența {difference}.',
  'transform.turned':
    'Casetele {i} și {j}: rotim {v} cu {turn} din cerc și obținem {turned}. Adunat la {u} dă {sum}, iar scăzut dă {difference}.',

  'view.tree': 'Arborele apelurilor',
  'view.tree.hint': 'sub fiecare apel: superior, inferior, sume',
  'view.karatsuba.high': 'sup.: {sum}',
  'view.karatsuba.low': 'inf.: {sum}',
  'view.karatsuba.sums': 'sume: {sum}',
  'view.karatsuba.middle': 'mijloc: {sum}',
  'view.butterflies': 'Fluturi',
  'view.butterflies.forward': 'coeficienți → valori',
  'view.butterflies.back': 'valori → coeficienți, ori {n}',
  'view.butterflies.some': '{way} ({shown} din {n|one=o casetă|few=# casete|other=# de casete})',
  'view.butterflies.slot': 'Caseta {slot}: {values}',

  'note.unfit.multiply': 'Metoda „{method}” cere un înmulțitor mai mic, așa că s-a folosit metoda implicită.',
} satisfies Record<keyof typeof english, string>;
