import type { lab as english } from '../en/lab.ts';

export const lab = {
  'lab.title': '{page} · Longhand',
  'lab.about': 'Fiecare pagină pune o întrebare și răspunde la ea prin rulări făcute pe calculatorul tău.',
  'lab.presets': 'Exemple',
  'lab.run': 'Rulează din nou',
  'lab.cancelled': 'Anulat. Apar doar rulările care se încheiaseră.',
  'lab.csv': 'Descarcă CSV',
  'lab.digits': 'Cifre în baza 10',
  'lab.plot': 'Graficul mărimii „{y}” în funcție de „{x}”.',
  'lab.mistakes.question': 'Ce poate merge prost și la ce numere?',
  'lab.mistakes.about':
    'Greșelile pe care le fac cu adevărat programele și elevii, fiecare alături de rezolvarea corectă.',

  'lab.cost.question': 'Cât costă un număr mai lung?',
  'lab.cost.about':
    'Timpul, operațiile pe cifre și memoria în funcție de lungime, pentru orice metodă, bază și structură. Vezi unde Karatsuba și FFT întrec metoda de la școală.',
  'lab.cost.preset.crossover': 'Înmulțiri mai rapide',
  'lab.cost.preset.operations': 'Cele patru operații',
  'lab.cost.preset.division': 'Metode de împărțire',
  'lab.cost.preset.bases': 'Baze mai mari',
  'lab.cost.preset.layouts': 'Vector sau listă',
  'lab.cost.preset.thousand': 'Câte o mie din fiecare',
  'lab.cost.choose': 'Alege metode, baze și structuri',
  'lab.cost.sizes': 'Lungimi',
  'lab.cost.sizes.growing': 'Prin dublare',
  'lab.cost.sizes.pairs': 'Cinci perechi, de câte o mie de ori',
  'lab.cost.budget': 'Oprește când o rulare durează (ms)',
  'lab.cost.too-many':
    'Într-un grafic încap {limit|one=o linie|few=# linii|other=# de linii}, așa că se rulează doar primele {limit} din cele {count} alese.',
  'lab.cost.method': 'Metodă',
  'lab.cost.base': 'Baza {base}',
  'lab.cost.digits-of': 'Cifrele lui {name}',
  'lab.cost.time': 'Timp (ms)',
  'lab.cost.time-thousand': 'Timp pentru o mie (ms)',
  'lab.cost.slowest': 'Cel mai lung timp (ms)',
  'lab.cost.operations': 'Operații pe cifre',
  'lab.cost.reads': 'Citiri',
  'lab.cost.writes': 'Scrieri',
  'lab.cost.allocations': 'Alocări',
  'lab.cost.shifts': 'Celule deplasate',
  'lab.cost.bytes': 'Memorie (octeți, estimare)',
  'lab.cost.slope': 'panta {slope}',
  'lab.cost.runs': 'Toate rulările',
  'lab.cost.time.at':
    'Ca timp, varianta „{fast}” întrece varianta „{school}” pe la {digits|one=o cifră|few=# cifre|other=# de cifre}.',
  'lab.cost.time.between':
    'Ca timp, varianta „{fast}” întrece varianta „{school}” undeva între {from} și {digits|one=o cifră|few=# cifre|other=# de cifre}.',
  'lab.cost.time.unclear':
    'La {digits|one=o cifră|few=# cifre|other=# de cifre}, timpii variantelor „{fast}” și „{school}” se suprapun, deci nu arată care este mai rapidă.',
  'lab.cost.time.always':
    'Varianta „{fast}” este mai rapidă decât „{school}” încă de la prima lungime comparată, {digits|one=o cifră|few=# cifre|other=# de cifre}.',
  'lab.cost.time.never':
    'Ca timp, varianta „{fast}” nu a întrecut varianta „{school}” până la {digits|one=o cifră|few=# cifre|other=# de cifre}.',
  'lab.cost.operations.at':
    'Varianta „{fast}” face mai puține operații pe cifre decât „{school}” cam de la {digits|one=o cifră|few=# cifre|other=# de cifre}.',
  'lab.cost.operations.always':
    'Varianta „{fast}” face mai puține operații pe cifre decât „{school}” încă de la prima lungime comparată, {digits|one=o cifră|few=# cifre|other=# de cifre}.',
  'lab.cost.operations.never':
    'Nici la {digits|one=o cifră|few=# cifre|other=# de cifre} varianta „{fast}” nu face mai puține operații pe cifre decât „{school}”.',
  'lab.cost.doubling':
    '{name}: când lungimea se dublează, numărul operațiilor pe cifre se înmulțește cu {factor}.',
  'lab.cost.fewest':
    'La {digits|one=o cifră|few=# cifre|other=# de cifre}, varianta „{least}” face cele mai puține operații pe cifre: {low}, față de {high} pentru „{most}”.',
  'lab.cost.pair':
    'Pentru lungimile {a} și {b}, numărul operațiilor pe cifre dintr-o rulare merge de la {low} („{least}”) până la {high} („{most}”).',
  'lab.cost.pair-alone':
    'Pentru lungimile {a} și {b}, numărul operațiilor pe cifre dintr-o rulare este {low}.',
  'lab.cost.quickest':
    'La {digits|one=o cifră|few=# cifre|other=# de cifre}, varianta „{least}” durează {low} ms, iar „{most}” durează {high} ms.',
  'lab.cost.thousand':
    'Pentru lungimile {a} și {b}, o mie de rulări durează {low} ms („{least}”) și {high} ms („{most}”).',
  'lab.cost.thousand-alone': 'Pentru lungimile {a} și {b}, o mie de rulări durează {low} ms.',
  'lab.cost.most-bytes':
    'La {digits|one=o cifră|few=# cifre|other=# de cifre}, varianta „{most}” ocupă cei mai mulți octeți: {high} față de {low}.',
  'lab.cost.most-allocations': 'Varianta „{most}” face cele mai multe alocări: {high} față de {low}.',
  'lab.cost.most-shifts': 'Varianta „{most}” deplasează cele mai multe celule: {high} față de {low}.',
  'lab.cost.level': '{measure}: {low} pentru fiecare.',
  'lab.cost.unfit':
    'Varianta „{name}” se oprește mai devreme: metoda nu se potrivește cu asemenea operanzi sau cu această bază.',
  'lab.cost.slow': 'Varianta „{name}” se oprește mai devreme: o mie de rulări ar dura prea mult.',
  'lab.cost.unsteady':
    'Timpii sunt neregulați, deci calculatorul era probabil ocupat. Rulează din nou pentru timpi mai siguri; numărul operațiilor nu se va schimba.',
  'lab.cost.how': 'Cum se măsoară',
  'lab.cost.how-slope':
    'Panta se calculează din rulările pentru cele mai mari patru lungimi. La panta 1, o lungime dublă costă de două ori mai mult; la panta 2, de patru ori. O linie se termină acolo unde o rulare a depășit timpul permis.',
  'lab.cost.how-methods':
    'Convoluția este metoda de la școală, cu transporturile lăsate la urmă. Karatsuba îi lasă ei operanzii de până la {leaf|one=o celulă|few=# celule|other=# de celule}, așa că intră în comparație doar peste această lungime. Împărțirea află un cât întreg și un rest, deci se încheie imediat dacă împărțitorul este mai lung decât deîmpărțitul.',
  'lab.cost.how-counts':
    'O operație pe cifre este o citire sau o scriere a unei celule. Se numără și adunările din Karatsuba, iar fiecare fluture FFT contează ca două citiri și două scrieri. Deplasările se numără separat. Nu se numără: copierea unui număr cu totul, consultarea primei lui cifre și parcurgerile simple prin care FFT își încarcă, rearanjează, înmulțește și rotunjește punctele.',
  'lab.cost.how-time':
    'Timpii se măsoară cu numărătoarea oprită și depind de calculator și de cât este de ocupat. Memoria este estimată doar pentru operanzi și rezultat, așa cum ar fi memorați în C++: 4 octeți pentru o celulă sau 24 pentru un nod.',

  'lab.rounding.question': 'În câte cifre poți avea încredere?',
  'lab.rounding.about':
    'Același calcul la precizii tot mai mari, în virgulă fixă, în virgulă mobilă și în tipul double al calculatorului, cu cifrele greșite marcate.',
  'lab.rounding.preset.power': 'a^40 cu 30 de cifre',
  'lab.rounding.preset.falling': 'falling(a) cu 30 de cifre',
  'lab.rounding.preset.cancellation': 'Anularea cifrelor',
  'lab.rounding.preset.order': 'Ordinea termenilor',
  'lab.rounding.preset.tenths': '0,1 + 0,2',
  'lab.rounding.versus': 'A doua formă (opțional)',
  'lab.rounding.double': 'Tipul double',
  'lab.rounding.reference': 'Referință',
  'lab.rounding.precision': 'Precizie',
  'lab.rounding.axis': 'Precizie (cifre sau zecimale)',
  'lab.rounding.value': 'Valoare',
  'lab.rounding.right': 'Cifre corecte',
  'lab.rounding.relative': 'Eroare relativă',
  'lab.rounding.absolute': 'Eroare absolută',
  'lab.rounding.tiny': 'prea mică pentru a fi măsurată',
  'lab.rounding.float.right':
    'Virgula mobilă cu {precision|one=o cifră|few=# cifre|other=# de cifre} {right|0=nu dă nicio cifră corectă|one=dă o cifră corectă|few=dă # cifre corecte|other=dă # de cifre corecte}.',
  'lab.rounding.float.exact':
    'Virgula mobilă zecimală cu {precision|one=o cifră|few=# cifre|other=# de cifre} dă rezultatul exact.',
  'lab.rounding.float.fails':
    'Virgula mobilă cu {precision|one=o cifră|few=# cifre|other=# de cifre} nu dă niciun rezultat.',
  'lab.rounding.versus.right':
    'În a doua formă, calculul {right|0=nu dă nicio cifră corectă|one=dă o cifră corectă|few=dă # cifre corecte|other=dă # de cifre corecte}.',
  'lab.rounding.versus.exact': 'În a doua formă, calculul dă rezultatul exact.',
  'lab.rounding.versus.fails': 'În a doua formă, calculul nu dă niciun rezultat.',
  'lab.rounding.double.right':
    'Tipul binar double {right|0=nu dă nicio cifră corectă|one=dă o cifră corectă|few=dă # cifre corecte|other=dă # de cifre corecte}.',
  'lab.rounding.double.exact': 'Tipul binar double dă rezultatul exact.',
  'lab.rounding.double.fails': 'Tipul binar double nu dă niciun rezultat.',
  'lab.rounding.lost':
    'Dă {value}, așa cum face un double după o împărțire la zero sau când trece de aproximativ 1e308.',
  'lab.rounding.slow': 'Oprit, pentru că durează prea mult. Cu numere mai mici merge mai repede.',
  'lab.rounding.unsettled':
    'Referința nu s-a stabilizat odată cu creșterea preciziei, cum se întâmplă când valoarea exactă este zero. Privește aceste erori cu prudență.',
  'lab.rounding.how':
    'O cifră este subliniată ca greșită când eroarea este de cel puțin o unitate de ordinul ei. Referința are 100 de cifre și provine din fracții exacte sau din două rulări mai lungi care coincid.',

  'lab.encodings.question': 'Cum arată un număr în memorie?',
  'lab.encodings.about':
    'Același număr în cinci codificări, octet cu octet, și ce devine el în tipurile pe 32 și pe 64 de biți. Urmărește pas cu pas o adunare în fiecare.',
  'lab.encodings.preset.billions': 'Peste 32 de biți',
  'lab.encodings.preset.year': 'Un număr mic',
  'lab.encodings.preset.negative': 'Sub zero',
  'lab.encodings.preset.huge': 'Peste 64 de biți',
  'lab.encodings.preset.tenth': 'O zecime',
  'lab.encodings.number': 'Număr',
  'lab.encodings.too-long':
    'Numărul este prea lung ca să fie arătat octet cu octet. Folosește cel mult {limit|one=o cifră|few=# cifre|other=# de cifre}.',
  'lab.encodings.sizes':
    '{value} ocupă {characters|one=un octet|few=# octeți|other=# de octeți} sub formă de caractere, {packed} în zecimal împachetat și {binary} în binar.',
  'lab.encodings.holders':
    '{count|0=Nu încape exact în niciunul|one=Încape exact într-unul|few=Încape exact în #|other=Încape exact în #} dintre cele șase tipuri de date.',
  'lab.encodings.places':
    'Codificările despachetată, împachetată și binară nu memorează virgula: programul trebuie să rețină că după ea {places|one=este o cifră|few=sunt # cifre|other=sunt # de cifre}.',
  'lab.encodings.bytes': 'Octet cu octet, de la cel mai semnificativ',
  'lab.encodings.encoding': 'Codificare',
  'lab.encodings.size': 'Octeți',
  'lab.encodings.contents': 'În hexazecimal',
  'lab.encodings.characters': 'Caractere',
  'lab.encodings.characters.about': 'Codul unei cifre este cifra plus 48, iar 48 se scrie 30 în hexazecimal.',
  'lab.encodings.unpacked': 'Zecimal despachetat',
  'lab.encodings.unpacked.about': 'Câte un octet pentru fiecare cifră. Un D în ultimul octet înseamnă minus.',
  'lab.encodings.packed': 'Zecimal împachetat',
  'lab.encodings.packed.about':
    'Câte o cifră în fiecare tetradă, adică jumătate de octet. Ultima este semnul: C plus, D minus.',
  'lab.encodings.binary': 'Binar',
  'lab.encodings.binary.about': 'Complement față de doi: primul bit are pondere negativă.',
  'lab.encodings.floating': 'Virgulă mobilă',
  'lab.encodings.floating.about':
    'Un double: un bit de semn, 11 biți de exponent (subliniați) și 52 de mantisă.',
  'lab.encodings.inexact': 'cu 15 cifre exacte',
  'lab.encodings.types': 'În tipurile de date ale calculatorului',
  'lab.encodings.type': 'Tip',
  'lab.encodings.holds': 'Conține',
  'lab.encodings.fate': 'Ce s-a întâmplat',
  'lab.encodings.exact': 'Exact',
  'lab.encodings.cut': 'Zecimale pierdute',
  'lab.encodings.wrapped': 'Depășire circulară',
  'lab.encodings.rounded': 'Rotunjit',
  'lab.encodings.overflow': 'Depășire',

  'lab.sum.title': 'O adunare, pas cu pas',
  'lab.sum.first': 'Primul număr',
  'lab.sum.second': 'Al doilea număr',
  'lab.sum.unfit':
    'Folosește două numere nenegative, fiecare cu cel mult {limit|one=o cifră|few=# cifre|other=# de cifre} după alinierea virgulelor.',
  'lab.sum.start': 'Iată numerele {x} și {y}, așa cum sunt memorate. Le adunăm începând din dreapta.',
  'lab.sum.start-places':
    'Mutăm ambele virgule cu {places|one=o poziție|few=# poziții|other=# de poziții} spre dreapta și adunăm numerele întregi {x} și {y}.',
  'lab.sum.done': 'Citită din nou în baza 10, suma este {sum}.',
  'lab.sum.decode':
    '{p} și {q} sunt coduri, nu cifre. Scădem 48 din fiecare, apoi adunăm: {x} + {y} + {carry} = {t}.',
  'lab.sum.decode-one':
    'A rămas un singur cod, {p}. Scădem 48 din el, apoi adunăm: {x} + {y} + {carry} = {t}.',
  'lab.sum.decode-none': 'Codurile s-au terminat, dar transportul {carry} are nevoie de un caracter al lui.',
  'lab.sum.encode': 'Adunăm 48, ca {sum} să redevină caracter: memorăm codul {code}.',
  'lab.sum.encode-carry':
    'Din {t} păstrăm {sum} și transportăm 1. Adunăm 48, ca cifra să devină caracter: memorăm codul {code}.',
  'lab.sum.byte':
    '{x} + {y} + {carry} = {sum}. Acești octeți sunt chiar cifrele, deci memorăm suma așa cum este.',
  'lab.sum.byte-carry':
    '{x} + {y} + {carry} = {t}. Ar încăpea într-un octet, dar nu este o cifră: păstrăm {sum} și transportăm 1.',
  'lab.sum.nibble': '{x} + {y} + {carry} = {t}, adică {bits} în binar. Este o cifră, deci rămâne așa.',
  'lab.sum.nibble-over':
    '{x} + {y} + {carry} = {t}, adică {bits} în binar. Nu este o cifră: o tetradă dă transport la 16, iar nouă ne trebuie la 10.',
  'lab.sum.six':
    'Adunăm 6, ca să sărim peste cele șase coduri nefolosite: {t} + 6 = {corrected}, adică {bits}. Primul bit se transportă și rămâne {sum}.',
  'lab.sum.bit': '{x} + {y} + {carry} = {sum}, care încape într-un bit.',
  'lab.sum.bit-carry':
    '{x} + {y} + {carry} = {t}, adică {bits} în binar. Păstrăm {sum} și transportăm 1 la bitul următor.',
  'lab.sum.float-start':
    'Un float pe 32 de biți păstrează 24 de biți și o putere a lui doi. Acestea două conțin {x} și {y}.',
  'lab.sum.align':
    'Exponenții trebuie să fie egali, deci deplasăm numărul mai mic cu {places|one=o poziție|few=# poziții|other=# de poziții} la dreapta. Trei biți de gardă prind ce iese; ultimul este 1 dacă vreun 1 a ajuns până la el.',
  'lab.sum.aligned': 'Exponenții sunt deja egali, deci nu deplasăm nimic.',
  'lab.sum.significands':
    'Adunăm cele două rânduri de biți ca pe niște numere întregi, cu transport. Exponentul nu se schimbă.',
  'lab.sum.normalise':
    'Înaintea virgulei sunt doi biți. Deplasăm suma cu o poziție la dreapta și îi mărim exponentul cu 1.',
  'lab.sum.round-none': 'Biții de gardă sunt {bits}, deci suma încape în 24 de biți fără rotunjire.',
  'lab.sum.round-down':
    'Biții de gardă erau {bits}, sub jumătate din ultimul bit păstrat, deci renunțăm la ei.',
  'lab.sum.round-up':
    'Biții de gardă erau {bits}, peste jumătate din ultimul bit păstrat, deci rotunjim prin adaos.',
  'lab.sum.round-tie-down':
    'Biții de gardă erau {bits}, exact jumătate. În acest caz ultimul bit trebuie să fie 0. Este deja, deci renunțăm la ei.',
  'lab.sum.round-tie-up':
    'Biții de gardă erau {bits}, exact jumătate. În acest caz ultimul bit trebuie să fie 0, deci rotunjim prin adaos.',
  'lab.sum.float-done': 'Citit din nou în baza 10, acest float conține {sum}. Suma exactă este {truth}.',
} satisfies Record<keyof typeof english, string>;
