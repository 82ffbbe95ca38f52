import type { subtract as english } from '../en/subtract.ts';

export const subtract = {
  'option.subtract': 'Scădere',
  'option.subtract.ripple': 'Împrumut pe loc',
  'option.subtract.borrow': 'Împrumut ținut minte',
  'option.subtract.equal-additions': 'Adunări egale',
  'option.subtract.two-pass': 'Două parcurgeri',

  'subtract.start': 'Scădem {b} din {a} coloană cu coloană, începând din dreapta.',
  'subtract.column': '{place}: {x} − {y} = {digit}.',
  'subtract.alone': '{place}: din {x} nu avem nimic de scăzut. Scriem {digit}.',
  'subtract-ripple.short':
    '{place}: nu putem scădea {y} din {x}, așa că ne împrumutăm din coloana următoare.',
  'subtract-ripple.short-zero':
    '{place}: nu putem scădea {y} din {x}, iar coloana următoare nu are de unde să dea. Căutăm mai la stânga.',
  'subtract-ripple.borrow':
    'Împrumutăm {one} {from}, unde rămâne {lent}. În {the}, împrumutul valorează {worth}, iar {had} + {worth} = {received}.',

  'two-pass.start-subtract':
    'Pornim de la o copie a lui {a} și scădem din ea fiecare coloană a lui {b}. Împrumuturile pot aștepta.',
  'two-pass.too-little':
    '{place}: {x} − {y} = {t}. O {wide|1=celulă|other=cifră} nu poate fi negativă, dar deocamdată lăsăm așa.',
  'two-pass.settle-subtract':
    'Prima parcurgere este gata. Acum corectăm coloanele începând din dreapta, pentru că un împrumut o poate lăsa pe următoarea sub zero.',
  'two-pass.borrow':
    '{place}: {t} este sub zero. Împrumutăm {one} {from}, unde rămâne {next}. Aici împrumutul valorează {base}, iar {t} + {base} = {digit}.',

  'subtract-equal-additions.give':
    '{place}: nu putem scădea {below} din {x}. Adunăm {ten} sus și {one} jos, în {the}. Valorează la fel, deci diferența nu se schimbă.',
  'subtract-equal-additions.column': '{place}: {sum} = {digit}.',

  'subtract-borrow.pay': '{place}: dăm înapoi împrumutul. {sum} = {t}.',
  'subtract-borrow.short': '{place}: {sum} = {t}, adică sub zero.',
  'subtract-borrow.pay-short': '{place}: dăm înapoi împrumutul. {sum} = {t}, adică din nou sub zero.',
  'subtract-borrow.borrow':
    'Împrumutăm {one} {from} și ținem minte să-l dăm înapoi. Aici valorează {base}, iar {t} + {base} = {digit}. Scriem {digit}.',
} satisfies Record<keyof typeof english, string>;
