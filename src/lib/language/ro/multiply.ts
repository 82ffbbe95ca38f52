import type { multiply as english } from '../en/multiply.ts';

export const multiply = {
  'option.multiply': 'Înmulțire',
  'option.multiply.rows': 'Înmulțire în scris',
  'option.multiply.grid': 'Tabel de arii',
  'option.multiply.convolution': 'Convoluție',
  'option.multiply.small': 'Înmulțitor mic',
  'option.multiply.repeated': 'Deplasări și adunări',
  'option.multiply.karatsuba': 'Karatsuba',
  'option.multiply.fft': 'FFT',

  'multiply-rows.start':
    'Înmulțim {a} cu fiecare {wide|1=celulă|other=cifră} a lui {b} și scriem fiecare produs parțial pe un rând. Apoi adunăm rândurile.',
  'multiply-rows.start-one':
    'Înmulțim fiecare {wide|1=celulă|other=cifră} a lui {a} cu {b}, începând din dreapta.',
  'multiply-rows.first-row': 'Începem un rând pentru {a} {times} {y}.',
  'multiply-rows.next-row':
    'Urmează {a} {times} {y}. {wide|1=Celula|other=Cifra} se află în {the}, deci rândul ei începe cu {shift|one=o poziție|few=# poziții|other=# de poziții} mai la stânga.',
  'multiply-rows.last-carry':
    'Nu mai sunt {wide|1=celule|other=cifre} de înmulțit, așa că scriem transportul {carry} în fața rândului.',
  'multiply-rows.row': 'Rândul este gata: {a} {times} {y} = {row}.',
  'multiply-rows.shifted-row':
    'Rândul este gata: {a} {times} {y} = {row}. Fiind deplasat, el valorează {worth}.',
  'multiply-rows.zero-row': 'Orice număr înmulțit cu zero dă zero, deci pe acest rând scriem doar {row}.',
  'multiply-rows.add':
    'Acum adunăm {rows|one=rândul|2=cele două rânduri|few=cele # rânduri|other=cele # de rânduri}, coloană cu coloană.',
  'multiply-rows.add-page':
    'Adunăm {rows|one=acest rând|few=aceste # rânduri|other=aceste # de rânduri} la totalul de până acum, coloană cu coloană.',

  'multiply.worth': 'Aici {digits} înseamnă de fapt {parts}.',

  'multiply-grid.start':
    'Produsul este aria unui dreptunghi. Îi tăiem laturile după ordinele cifrelor: {across} sus și {down} în stânga.',
  'multiply-grid.area': 'Aria acestei bucăți este {parts} = {area}.',
  'multiply-grid.shifted-area': 'Cum {digits} = {product}, aria acestei bucăți este {parts} = {area}.',
  'multiply-grid.row': 'Adunăm rândul lui {part}: {areas} = {row}.',
  'multiply-grid.sum': 'Împreună, rândurile umplu tot dreptunghiul: {rows} = {product}.',
  'multiply-grid.one-row': 'Acest singur rând este tot dreptunghiul, deci produsul este {product}.',

  'multiply-small.start':
    '{k} încape într-o variabilă întreagă, deci înmulțim fiecare {wide|1=celulă|other=cifră} a lui {a} cu tot acest număr, începând din dreapta.',
  'multiply-small.long-carry':
    'Transportul nu încape într-o {wide|1=celulă|other=cifră}: {carry} = {rest} {times} {base} + {digit}. Scriem {digit} și continuăm cu {rest}.',

  'multiply-repeated.start':
    'Înmulțim {a} cu {b} numai prin adunări. Fiecare {wide|1=celulă|other=cifră} a lui {b} ne spune câte facem. Totalul pornește de la 0.',
  'multiply-repeated.shift': 'Deplasăm cu o poziție la stânga și obținem {shifted}.',
  'multiply-repeated.digit':
    '{wide|1=Celula|other=Cifra} din {the} este {y}, deci adunăm {shifted} {wanted|one=o dată|2=de două ori|few=de # ori|other=de # de ori}.',
  'multiply-repeated.zero': '{wide|1=Celula|other=Cifra} din {the} este {y}, deci nu avem nimic de adunat.',
  'multiply-repeated.add': 'Adunarea {count} din {wanted}: {original} + {shifted} = {product}.',
  'multiply-repeated.so-far':
    'Am terminat cu această {wide|1=celulă|other=cifră}. Totalul este acum {a} {times} {done} = {product}.',

  'multiply-convolution.start':
    'Înmulțim fiecare {wide|1=celulă|other=cifră} a lui {a} cu fiecare {wide|1=celulă|other=cifră} a lui {b} și adunăm produsele pe coloane. Lăsăm transporturile la urmă.',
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
    'Fiecare coloană {wide|1=încape din nou într-o celulă|other=are din nou o singură cifră}, deci este loc pentru alte rânduri.',

  'carry-columns.start':
    'Sumele pe coloane sunt {sums}. Acum facem transporturile, începând din dreapta, ca în fiecare coloană să rămână {wide|1=cât încape într-o celulă|other=o cifră}.',
  'carry-columns.split': '{place}: {total} = {carry} {times} {base} + {digit}. Scriem {digit}.',
  'carry-columns.carry': '{place}: din {total} păstrăm {digit} și transportăm {carry} {to}.',

  'note.unfit.multiply': 'Metoda „{method}” cere numere mai mici, așa că s-a folosit metoda implicită.',
} satisfies Record<keyof typeof english, string>;
