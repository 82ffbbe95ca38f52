import type { functions as english } from '../en/functions.ts';

export const functions = {
  'error.zero-to-negative':
    'Un exponent negativ înseamnă împărțire la bază, iar aici baza este zero. Schimbă baza sau exponentul.',
  'error.negative-exponent':
    'Un exponent negativ dă o fracție, iar modul ales are doar numere întregi. Alege numerele zecimale sau fracțiile.',
  'error.fractional-exponent':
    'Un exponent care nu este întreg cere un radical, iar modul cu fracții nu are radicali. Alege numerele zecimale.',
  'error.negative-base':
    'Un număr negativ se poate ridica doar la o putere întreagă. Pentru un radical de ordin impar, scrie root(-8; 3).',
  'error.root-rational':
    'Cei mai mulți radicali nu sunt numere raționale, așa că modul cu fracții nu are radicali. Alege numerele zecimale.',
  'error.root-degree': 'Ordinul unui radical trebuie să fie un număr întreg, cel puțin 1, ca în root(27; 3).',
  'error.even-root':
    'Un număr negativ nu are rădăcină pătrată și nici altă rădăcină de ordin par, pentru că o putere pară nu este niciodată negativă. Schimbă semnul.',
  'error.ln-domain':
    'Doar numerele mai mari decât zero au logaritm, pentru că orice putere a lui e este mai mare decât zero. Schimbă numărul.',
  'error.endless-integer':
    'Cifrele lui {name} nu se termină niciodată, iar modul ales are doar numere întregi. Alege numerele zecimale.',
  'error.endless-rational':
    'Cifrele lui {name} continuă la nesfârșit fără perioadă, deci nicio fracție nu le poate reda. Alege numerele zecimale.',
  'error.factorial-whole':
    'Factorialul cere un număr natural. Pentru un produs ca 2,5 · 1,5 · 0,5, scrie falling(2,5).',
  'error.factorial-negative':
    'Un număr negativ nu are factorial. Folosește un număr natural sau scoate semnul în față, ca în -(3!).',
  'error.falling-domain':
    'falling înmulțește factori tot mai mici, până la ultimul mai mare decât zero, deci cere un număr mai mare decât zero.',
  'error.gcd-whole':
    'Cel mai mare divizor comun există doar pentru numere întregi. Rotunjește-le întâi, ca în round(2,5; 0).',
  'error.round-places':
    'Numărul de zecimale trebuie să fie întreg, ca în round(3,14159; 2) sau round(1250; -2).',
  'error.limit-multiplications':
    'Calculul ar depăși limita de {limit|one=o înmulțire|few=# înmulțiri|other=# de înmulțiri}. Folosește un număr mai mic sau, pentru o putere, metoda ridicărilor la pătrat.',
  'error.limit-function-work':
    'Calculul ar depăși limita de {limit|one=o operație|few=# operații|other=# de operații} pe celule. Cere mai puține cifre ori folosește o bază mai mare sau o metodă mai rapidă.',
  'note.unfit.root':
    'Ordinul radicalului este prea mare pentru metoda „{method}”, așa că s-au folosit logaritmi.',

  'shortcut.zero-exponent': 'Exponentul 0 înseamnă că nu avem niciun factor, deci rezultatul este {result}.',
  'shortcut.first-power':
    'Exponentul 1 înseamnă un singur factor, deci rezultatul este chiar numărul: {result}.',
  'shortcut.zero': 'Zero înmulțit cu el însuși dă tot zero, deci rezultatul este {result}.',
  'shortcut.one': 'Unu înmulțit cu el însuși dă tot unu, deci rezultatul este {result}.',
  'shortcut.minus-one':
    'Fiecare pereche de factori −1 dă 1, deci contează doar paritatea exponentului. Rezultatul este {result}.',
  'shortcut.empty-product': 'Nu avem nimic de înmulțit, iar un produs fără factori este {result}.',
  'shortcut.one-factor':
    'Următorul factor nu ar mai fi mai mare decât zero, deci avem unul singur: {result}.',
  'shortcut.first-root': 'Rădăcina de ordinul 1 este chiar numărul: {result}.',
  'shortcut.below-two':
    'Chiar și 2 la această putere dă prea mult, deci partea întreagă a rădăcinii este {result}.',
  'shortcut.ln-one': 'e la puterea 0 dă 1, deci logaritmul lui 1 este {result}.',
  'shortcut.near-zero':
    'Rezultatul nu este zero, dar este mult prea mic ca să ajungă la ultima zecimală păstrată. Se rotunjește la {result}.',
  'shortcut.near-one':
    'Modulul rezultatului diferă de 1 abia mult după ultima cifră păstrată, deci contează doar dacă este sub sau peste 1. Se rotunjește la {result}.',
  'shortcut.nothing-to-cut': 'Numărul nu are cifre după acea poziție, deci rămâne {result}.',

  'settle.alike':
    'Valoarea exactă este între {low} și {high}. Amândouă se rotunjesc la {result}, deci eroarea de calcul nu poate schimba rezultatul.',
  'settle.apart':
    'Valoarea exactă este între {low} și {high}, care se rotunjesc diferit. Încă nu putem decide, așa că reluăm calculul cu mai multe cifre.',

  'power.reciprocal':
    'Un exponent negativ înseamnă împărțire. Calculăm întâi {power}, apoi împărțim 1 la rezultat.',
  'power.fraction': 'Ca să ridicăm o fracție la o putere, ridicăm separat numărătorul și numitorul.',
  'power.flip':
    'Exponentul negativ inversează fracția {a}. Apoi ridicăm la putere numărătorul și numitorul, separat.',
  'power.exact-root':
    'Exponentul este fracția {p}/{q}, iar rădăcina de ordinul {q} este exact {root}. Deci rezultatul este {power}.',
  'squaring.start':
    'În baza 2, exponentul {n} se scrie {bits}. Primul bit îl reprezintă chiar pe {a}. Pentru fiecare bit următor ridicăm la pătrat, ceea ce dublează exponentul.',
  'squaring.bit':
    'Până acum avem {power}. Pentru bitul următor ridicăm la pătrat, iar exponentul se dublează și devine {next}.',
  'squaring.one':
    'Acest bit este 1, deci mai înmulțim o dată cu {a}. Exponentul crește de la {exponent} la {next}.',
  'squaring.saved':
    'Am făcut {count|one=o înmulțire|few=# înmulțiri|other=# de înmulțiri}; factor cu factor, am fi făcut {slow}.',
  'power.so-far': 'Deci {power} = {result}.',
  'power.kept': 'Cu cifrele păstrate, pentru {power} am obținut {result}.',
  'power.repeated':
    '{power} este produsul a {n|one=un factor egal|few=# factori egali|other=# de factori egali} cu {a}. Pornim de la unul și înmulțim pe rând cu ceilalți.',
  'power.repeated-divide':
    'Un exponent negativ înseamnă împărțire. Pornim de la 1 și împărțim la {a} {n|one=o dată|few=de # ori|other=de # de ori}.',
  'logarithm.plan-multiply':
    'Această putere nu se poate calcula prin înmulțiri repetate, dar logaritmul o transformă într-un produs. Aflăm întâi logaritmul lui {a}.',
  'logarithm.plan-divide':
    'Ordinul este prea mare ca să extragem direct rădăcina, dar logaritmul o transformă într-o împărțire. Aflăm întâi logaritmul lui {a}.',
  'logarithm.multiply':
    'Logaritmul lui {a} este aproximativ {ln}. Pentru logaritmul puterii, îl înmulțim cu {b}.',
  'logarithm.divide':
    'Logaritmul lui {a} este aproximativ {ln}. Pentru logaritmul rădăcinii, îl împărțim la {b}.',
  'logarithm.exponent': 'Rezultatul are logaritmul {t}, deci este e la această putere.',

  'factorial.start':
    '{n}! este produsul numerelor naturale de la 1 la {n}. Pornim de la 1 și înmulțim pe rând cu fiecare.',
  'falling.start':
    'Pornim de la {a}. Fiecare factor este cu 1 mai mic decât cel dinainte și avem {count|one=un factor mai mare|few=# factori mai mari|other=# de factori mai mari} decât zero. Înmulțim de la stânga.',
  'falling.product':
    '{count|one=Primul factor|few=Produsul primilor # factori|other=Produsul primilor # de factori} este {result}.',

  'round.count':
    'Aceste cifre nu arată zecimalele, așa că împărțim, ca să aflăm câte unități întregi de {unit} încap în modulul lui {a}.',
  'round.left-nothing': 'Nu avem rest, deci numărul de unități rămâne {kept}.',
  'round.left-below-half':
    'Restul este sub o jumătate de unitate. Cu această rotunjire, numărul de unități este {kept}.',
  'round.left-half':
    'Restul este exact o jumătate de unitate. Cu această rotunjire, numărul de unități este {kept}.',
  'round.left-above-half':
    'Restul este peste o jumătate de unitate. Cu această rotunjire, numărul de unități este {kept}.',

  'root.sign':
    'O putere impară păstrează semnul, deci rădăcina lui {a} este negativă. Extragem rădăcina din modul.',
  'root.exact': 'Cifrele lui {a} formează o putere perfectă, deci rădăcina este exactă: {power} = {a}.',
  'root.move-point':
    'Dacă mutăm virgula cu {n|one=o poziție|few=# poziții|other=# de poziții}, virgula rădăcinii se mută cu una. O mutăm deci cu {places|one=o poziție|few=# poziții|other=# de poziții} și extragem rădăcina din {a}.',
  'root.move-back':
    'Acum mutăm virgula rădăcinii înapoi cu {places|one=o poziție|few=# poziții|other=# de poziții}: {result}.',
  'root.pairs':
    'Despărțim {a} în grupe de câte două cifre, pornind de la virgulă. Ridicarea la pătrat dublează lungimea unui număr, deci fiecare grupă dă o cifră a rădăcinii.',
  'root.groups':
    'Despărțim {a} în grupe de câte {n|one=o cifră|few=# cifre|other=# de cifre}, pornind de la virgulă. Fiecare grupă dă o cifră a rădăcinii.',
  'root.bring-pair': 'Coborâm următoarele două cifre și obținem {rest}.',
  'root.bring-group': 'Coborâm grupa următoare și obținem {rest}.',
  'root.first':
    'Căutăm cea mai mare cifră care, ridicată la {n|2=pătrat|3=cub|other=puterea #}, nu depășește {rest}. Încercăm {d}.',
  'root.estimate-square':
    'Dublăm rădăcina de până acum, {root}, și lăsăm loc pentru cifra nouă: {slope}. Vedem de câte ori se cuprinde în {rest} și încercăm cifra {d}.',
  'root.estimate':
    'Fiecare unitate a cifrei noi mărește puterea cu cel puțin {slope}. Vedem de câte ori se cuprinde în {rest} și încercăm cifra {d}.',
  'root.zero':
    'Chiar și cifra 1 ar mări {n|2=pătratul|3=cubul|other=puterea} cu mai mult de {rest}, deci această cifră este 0.',
  'root.fits':
    'Cu această cifră, {n|2=pătratul|3=cubul|other=puterea} crește cu {sum} = {taken}, care nu depășește {rest}.',
  'root.over':
    'Cu această cifră, {n|2=pătratul|3=cubul|other=puterea} crește cu {sum} = {taken}, mai mult decât {rest}. Încercăm {next}.',
  'root.first-fits': '{sum} = {taken}, care nu depășește {rest}.',
  'root.subtract': 'Scriem {d} la rădăcină și scădem cât am folosit: {original} − {taken} = {rest}.',
  'root.done-exact': 'Restul este zero și am mai coborî doar zerouri, deci rădăcina este exact {result}.',
  'root.done-cut': 'Avem destule cifre. Încă avem rest, deci rădăcina este puțin mai mare decât {result}.',
  'newton.start-square':
    'Pornim de la aproximarea {guess}. Dacă ea este prea mare, {a} împărțit la ea dă prea puțin, deci media lor este o aproximare mai bună.',
  'newton.start':
    'Pornim de la aproximarea {guess}. Rădăcina este unul dintre cei {n|one=# factor|few=# factori|other=# de factori} egali ai lui {a}. Îi luăm egali cu aproximarea pe toți în afară de unul, îl aflăm pe acesta prin împărțire și facem media.',
  'newton.partner': 'Rădăcina este între aproximarea {guess} și câtul {partner}. Facem media factorilor.',
  'newton.guess':
    'Noua aproximare este {guess}. La fiecare iterație, numărul cifrelor exacte aproape se dublează.',
  'newton.test': 'Ca să verificăm {guess}, îl ridicăm la {n|2=pătrat|3=cub|other=puterea #} și comparăm.',
  'newton.exact': 'Am obținut exact {a}, deci rădăcina este exact {guess}.',
  'newton.below':
    'Am obținut mai puțin decât {a}. Media nu este niciodată prea mică, deci toate cifrele lui {guess} sunt corecte, iar rădăcina este puțin mai mare.',
  'newton.more': 'Nu am obținut {a}, deci rădăcina mai are și alte cifre.',
  'newton.above': 'Încă depășim {a}, deci {guess} este prea mare. Mai facem o iterație.',

  'series.next-term': 'Următorul termen este {term}.',
  'series.term':
    'Suma este acum {sum}. Termenii care urmează sunt prea mici ca să-i schimbe {settled|one=prima cifră|few=primele # cifre|other=primele # de cifre}.',
  'series.early': 'Suma este acum {sum}. Termenii care urmează îi pot schimba încă oricare cifră.',
  'series.last':
    'Acest termen este prea mic ca să ajungă la ultima zecimală, la fel ca toți cei care urmează. Suma rămâne {sum}.',
  'e.start':
    'e este 1 + 1/1! + 1/2! + 1/3! + … Ținem suma ca o singură fracție, ca să nu rotunjim nimic pe parcurs. Pornim de la 1/1.',
  'e.numerator':
    'Ca să aducem suma la numitorul {i}!, am înmulțit numărătorul cu {i}, iar noul termen a adăugat 1. Am obținut {numerator}. Acum înmulțim și numitorul.',
  'e.term':
    'Până la 1/{i}!, suma este {numerator}/{denominator}, adică aproximativ {sum}. {settled|0=Nicio cifră nu este încă sigură|one=Prima cifră este sigură|few=Primele # cifre sunt sigure|other=Primele # de cifre sunt sigure}.',
  'e.long-term':
    'Până la 1/{i}!, fracția este aproximativ {sum}. {settled|one=Prima cifră este sigură|few=Primele # cifre sunt sigure|other=Primele # de cifre sunt sigure}.',
  'e.divide':
    'Toți termenii care urmează adaugă mai puțin de o unitate la zecimala de pe poziția {places}. Ne oprim deci și împărțim, o singură dată.',
  'pi.plan':
    'După formula lui Machin, π este 16 arctg(1/5) − 4 arctg(1/239). Fiecare arctangentă este o serie ai cărei termeni scad repede.',
  'pi.start':
    'Seria pentru {c} arctg(1/{q}) începe cu {sum}. Împărțim repetat acest număr la {square}; rezultatele le împărțim la 3, 5, 7…, apoi le scădem și le adunăm alternativ.',
  'pi.combine': 'Cele două serii au dat {a} și {b}. Diferența lor este π.',
  'exp.halve':
    'Seria este rapidă doar pentru un exponent mic. Așa că înjumătățim {a} {halvings|one=o dată|few=de # ori|other=de # de ori} și compensăm mai târziu prin ridicări la pătrat.',
  'exp.start':
    'Adunăm 1 + r + r²/2! + r³/3! + …, unde r este {r}. Fiecare termen este cel dinainte, înmulțit cu r și împărțit la propriul număr de ordine.',
  'exp.undo':
    'Ridicarea la pătrat dublează exponentul, deci compensează înjumătățirea: ridicăm {sum} la pătrat {halvings|one=o dată|few=de # ori|other=de # de ori}.',
  'exp.square': 'După ridicarea la pătrat {i} din {halvings}, valoarea este {sum}.',
  'ln.root':
    'Seria este rapidă doar aproape de 1. Rădăcina pătrată ne apropie de 1, iar logaritmul doar se înjumătățește. Rădăcina lui {original} este aproximativ {y}.',
  'ln.ratio':
    'Seria folosește puterile lui u. Ca să-l aflăm pe u, împărțim diferența {y} − 1 la suma {y} + 1.',
  'ln.start':
    'Adunăm u + u³/3 + u⁵/5 + …, unde u este {u}. Fiecare putere este cea dinainte, înmulțită cu u².',
  'ln.double':
    'Seria dă jumătate din logaritm, deci dublăm{roots|0=|one=, apoi încă o dată pentru rădăcina pătrată|few=, apoi încă o dată pentru fiecare dintre cele # rădăcini pătrate|other=, apoi încă o dată pentru fiecare dintre cele # de rădăcini pătrate}.',

  'view.iterations': 'Iterații',
  'view.iterations.settled': 'cifrele sigure sunt subliniate',
  'view.iterations.guess': 'aprox. {i}',
  'view.iterations.squared': 'la pătrat',
  'view.iterations.bounds': 'Valoarea exactă este',
  'view.iterations.low': 'cel puțin',
  'view.iterations.high': 'cel mult',
  'view.iterations.rounds': 'rotunjit',
} satisfies Record<keyof typeof english, string>;
