import type { series as english } from '../en/series.ts';

export const series = {
  'error.ln-domain':
    'Doar numerele mai mari decât zero au logaritm, pentru că orice putere a lui e este mai mare decât zero. Schimbă numărul.',

  'shortcut.ln-one': 'e la puterea 0 dă 1, deci logaritmul lui 1 este {result}.',

  'series.next-term': 'Următorul termen este {term}.',
  'series.add': 'Adunăm rezultatul, {term}, și obținem {sum}.',
  'series.subtract': 'Scădem rezultatul, {term}, și obținem {sum}.',
  'series.settled':
    '{settled|0=Termenii următori mai pot schimba orice cifră|one=Termenii următori nu pot schimba prima cifră|few=Termenii următori nu pot schimba primele # cifre|other=Termenii următori nu pot schimba primele # de cifre}.',
  'series.last':
    'Acest termen este prea mic ca să ajungă la ultima zecimală, la fel ca toți cei care urmează. Suma rămâne {sum}.',
  'e.start':
    'e este 1 + 1/1! + 1/2! + 1/3! + … Ținem suma ca o singură fracție, ca să nu rotunjim nimic pe parcurs. Pornim de la 1/1.',
  'e.numerator':
    'Ca să aducem suma la numitorul {i}!, am înmulțit numărătorul cu {i}, iar noul termen a adăugat 1. Am obținut {numerator}. Acum înmulțim și numitorul.',
  'e.term':
    'Ca să adunăm 1/{i}!, amplificăm fracția cu {i}, apoi adăugăm 1 la numărător: {numerator}/{denominator} {is} {sum}.',
  'e.long-term':
    'Ca să adunăm 1/{i}!, amplificăm fracția cu {i}, apoi adăugăm 1 la numărător. Fracția este acum aproximativ {sum}.',
  'e.divide':
    'Toți termenii care urmează adaugă mai puțin de o unitate la zecimala de pe poziția {places}. Ne oprim deci și împărțim, o singură dată.',
  'pi.plan':
    'După formula lui Machin, π este 16 arctg(1/5) − 4 arctg(1/239). Fiecare arctangentă este o serie ai cărei termeni scad repede.',
  'pi.start':
    'Seria pentru {c} arctg(1/{q}) începe cu {sum}. Împărțim repetat acest număr la {square}; rezultatele le împărțim la 3, 5, 7…, apoi le scădem și le adunăm alternativ.',
  'pi.term': 'Împărțim {power} la {square}, apoi la {k}.',
  'pi.combine':
    'Cele două serii au dat {a} și {b}. Diferența lor este π, cu o mică eroare la ultimele zecimale.',
  'exp.halve':
    'Seria este rapidă doar pentru un exponent mic. Așa că înjumătățim {a} {halvings|one=o dată|few=de # ori|other=de # de ori} și compensăm mai târziu prin ridicări la pătrat.',
  'exp.start':
    'Adunăm 1 + r + r²/2! + r³/3! + …, unde r este {r}. Fiecare termen este cel dinainte, înmulțit cu r și împărțit la propriul număr de ordine.',
  'exp.term': 'Înmulțim ultimul termen cu r și împărțim la {k}.',
  'exp.undo':
    'Ridicarea la pătrat dublează exponentul, deci compensează înjumătățirea: ridicăm {sum} la pătrat {halvings|one=o dată|few=de # ori|other=de # de ori}.',
  'exp.square': 'După ridicarea la pătrat {i} din {halvings}, valoarea este {sum}.',
  'ln.root':
    'Seria este rapidă doar aproape de 1. Rădăcina pătrată ne apropie de 1, iar logaritmul doar se înjumătățește. Rădăcina lui {original} este aproximativ {y}.',
  'ln.ratio':
    'Seria folosește puterile lui u. Ca să-l aflăm pe u, împărțim diferența {y} − 1 la suma {y} + 1.',
  'ln.start':
    'Adunăm u + u³/3 + u⁵/5 + …, unde u este {u}. Fiecare putere este cea dinainte, înmulțită cu u².',
  'ln.term': 'Înmulțim {power} cu u² și împărțim la {k}.',
  'ln.double':
    'Seria dă jumătate din logaritm, deci dublăm{roots|0=|one=, apoi încă o dată pentru rădăcina pătrată|few=, apoi încă o dată pentru fiecare dintre cele # rădăcini pătrate|other=, apoi încă o dată pentru fiecare dintre cele # de rădăcini pătrate}.',
} satisfies Record<keyof typeof english, string>;
