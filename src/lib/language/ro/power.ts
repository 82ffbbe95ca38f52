import type { power as english } from '../en/power.ts';

export const power = {
  'option.power': 'Puteri',
  'option.power.squaring': 'Ridicări la pătrat',
  'option.power.repeated': 'Înmulțire repetată',

  'error.zero-to-negative':
    'Un exponent negativ înseamnă împărțire la bază, iar aici baza este zero. Schimbă baza sau exponentul.',
  'error.negative-exponent':
    'Un exponent negativ dă o fracție, iar modul ales are doar numere întregi. Alege numerele zecimale sau fracțiile.',
  'error.fractional-exponent':
    'Un exponent care nu este întreg cere un radical, iar modul cu fracții nu are radicali. Alege numerele zecimale.',
  'error.negative-base':
    'Un număr negativ se poate ridica doar la o putere întreagă. Pentru un radical de ordin impar, scrie root(-8; 3).',

  'shortcut.zero-exponent': 'Exponentul 0 înseamnă că nu avem niciun factor, deci rezultatul este {result}.',
  'shortcut.first-power':
    'Exponentul 1 înseamnă un singur factor, deci rezultatul este chiar numărul: {result}.',
  'shortcut.minus-one':
    'Fiecare pereche de factori −1 dă 1, deci contează doar paritatea exponentului. Rezultatul este {result}.',

  'power.reciprocal':
    'Un exponent negativ înseamnă împărțire. Calculăm întâi {power}, apoi împărțim 1 la rezultat.',
  'power.fraction': 'Ca să ridicăm o fracție la o putere, ridicăm separat numărătorul și numitorul.',
  'power.flip':
    'Exponentul negativ inversează fracția {a}. Apoi ridicăm la putere numărătorul și numitorul, separat.',
  'power.exact-root':
    'Exponentul este fracția {p}/{q}, iar rădăcina de ordinul {q} este exact {root}. Deci rezultatul este {power}.',
  'power-squaring.start':
    'În baza 2, exponentul {n} se scrie {bits}. Primul bit îl reprezintă chiar pe {a}. Pentru fiecare bit următor ridicăm la pătrat, ceea ce dublează exponentul.',
  'power-squaring.bit':
    'Până acum avem {power}. Pentru bitul următor ridicăm la pătrat, iar exponentul se dublează și devine {next}.',
  'power-squaring.one':
    'Acest bit este 1, deci mai înmulțim o dată cu {a}. Exponentul crește de la {exponent} la {next}.',
  'power-squaring.done': 'Exponentul nu mai are biți, deci pentru putere am obținut {result}.',
  'power-squaring.saved':
    'Am făcut {count|one=o înmulțire|few=# înmulțiri|other=# de înmulțiri}; factor cu factor, am fi făcut {slow}.',
  'power.so-far': 'Deci {power} = {result}.',
  'power.kept': 'Cu cifrele păstrate, pentru {power} am obținut {result}.',
  'power.repeated':
    '{power} este produsul a {n|one=un factor egal|few=# factori egali|other=# de factori egali} cu {a}. Pornim de la unul și înmulțim pe rând cu ceilalți.',
  'power.repeated-divide':
    'Un exponent negativ înseamnă împărțire. Pornim de la 1 și împărțim la {a} {n|one=o dată|few=de # ori|other=de # de ori}.',
  'power-logarithm.plan-multiply':
    'Această putere nu se poate calcula prin înmulțiri repetate, dar logaritmul o transformă într-un produs. Aflăm întâi logaritmul lui {a}.',
  'power-logarithm.plan-divide':
    'Ordinul este prea mare ca să extragem direct rădăcina, dar logaritmul o transformă într-o împărțire. Aflăm întâi logaritmul lui {a}.',
  'power-logarithm.multiply':
    'Logaritmul lui {a} este aproximativ {ln}. Pentru logaritmul puterii, îl înmulțim cu {b}.',
  'power-logarithm.divide':
    'Logaritmul lui {a} este aproximativ {ln}. Pentru logaritmul rădăcinii, îl împărțim la {b}.',
  'power-logarithm.exponent':
    'Logaritmul rezultatului este aproximativ {t}, deci ridicăm e la acest logaritm.',
} satisfies Record<keyof typeof english, string>;
