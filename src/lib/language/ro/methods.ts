import type { methods as english } from '../en/methods.ts';

export const methods = {
  'two-pass.start-add':
    'Pornim de la o copie a lui {a} și adunăm la ea fiecare coloană a lui {b}. Transporturile pot aștepta.',
  'two-pass.start-subtract':
    'Pornim de la o copie a lui {a} și scădem din ea fiecare coloană a lui {b}. Împrumuturile pot aștepta.',
  'two-pass.add': '{place}: {x} + {y} = {t}.',
  'two-pass.too-much': '{place}: {x} + {y} = {t}. Este prea mult pentru o cifră, dar deocamdată lăsăm așa.',
  'two-pass.too-little': '{place}: {x} − {y} = {t}. O cifră nu poate fi negativă, dar deocamdată lăsăm așa.',
  'two-pass.settle-add':
    'Prima parcurgere este gata. Acum corectăm coloanele începând din dreapta, pentru că un transport o poate supraîncărca pe următoarea.',
  'two-pass.settle-subtract':
    'Prima parcurgere este gata. Acum corectăm coloanele începând din dreapta, pentru că un împrumut o poate lăsa pe următoarea sub zero.',
  'two-pass.keep': '{place}: {t} este deja o cifră, deci rămâne așa.',
  'two-pass.carry':
    '{place}: {t} = {base} + {digit}. Păstrăm {digit} și transportăm {one} {to}, unde obținem {next}.',
  'two-pass.borrow':
    '{place}: {t} este sub zero. Împrumutăm {one} {from}, unde rămâne {next}. Aici împrumutul valorează {base}, iar {t} + {base} = {digit}.',

  'borrow.pay': '{place}: dăm înapoi împrumutul. {sum} = {t}.',
  'borrow.short': '{place}: {sum} = {t}, adică sub zero.',
  'borrow.pay-short': '{place}: dăm înapoi împrumutul. {sum} = {t}, adică din nou sub zero.',
  'borrow.borrow':
    'Împrumutăm {one} {from} și ținem minte să-l dăm înapoi. Aici valorează {base}, iar {t} + {base} = {digit}. Scriem {digit}.',

  'short.start': 'Împărțim {a} la {b} cifră cu cifră, de la stânga. Notăm doar resturile.',
  'short.digit': '{place}: avem {t}.',
  'short.carried': '{place}: cu restul dinainte, avem {carried} {times} {base} + {x} = {t}.',
  'short.goes':
    'Împărțitorul {k} se cuprinde {count|one=o dată|few=de # ori|other=de # de ori}, deci scriem {q}.',
  'short.goes-exactly':
    'Împărțitorul {k} se cuprinde exact {count|one=o dată|few=de # ori|other=de # de ori}, deci scriem {q}.',
  'short.zero': 'Împărțitorul {k} nu se cuprinde nici măcar o dată, deci scriem {q}.',
  'short.remainder': '{t} − {q} {times} {k} = {rest}, deci restul este {rest}.',
  'short.all-left': 'Nu am scăzut nimic, deci {rest} rămâne ca rest.',

  'tally.start':
    'Împărțim {a} la {b} fără estimări: scădem {b} cât timp se poate și numărăm scăderile. Începem din stânga.',
  'tally.subtract': '{b} se cuprinde, deci îl scădem: {original} − {b} = {rest}. Scăderi până acum: {tally}.',
  'tally.label': 'Scăderi: {tally}',
  'tally.count':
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
} satisfies Record<keyof typeof english, string>;
