import type { factorial as english } from '../en/factorial.ts';

export const factorial = {
  'error.factorial-whole':
    'Factorialul cere un număr natural. Pentru un produs ca 2,5 · 1,5 · 0,5, scrie falling(2,5).',
  'error.factorial-negative':
    'Un număr negativ nu are factorial. Folosește un număr natural sau scoate semnul în față, ca în -(3!).',
  'error.falling-domain':
    'falling înmulțește factori tot mai mici, până la ultimul mai mare decât zero, deci cere un număr mai mare decât zero.',

  'shortcut.empty-product': 'Nu avem nimic de înmulțit, iar un produs fără factori este {result}.',
  'shortcut.one-factor':
    'Următorul factor nu ar mai fi mai mare decât zero, deci avem unul singur: {result}.',

  'factorial.start':
    '{n}! este produsul numerelor naturale de la 1 la {n}. Pornim de la 1 și înmulțim pe rând cu fiecare.',
  'falling.start':
    'Pornim de la {a}. Fiecare factor este cu 1 mai mic decât cel dinainte și avem {count|one=un factor mai mare|few=# factori mai mari|other=# de factori mai mari} decât zero. Înmulțim de la stânga.',
  'falling.product':
    '{count|one=Primul factor|few=Produsul primilor # factori|other=Produsul primilor # de factori} este {result}.',
} satisfies Record<keyof typeof english, string>;
