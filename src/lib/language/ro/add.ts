import type { add as english } from '../en/add.ts';

export const add = {
  'option.add': 'Adunare',
  'option.add.carry': 'Transport din mers',
  'option.add.two-pass': 'Două parcurgeri',

  'add.start':
    'Adunăm {a} și {b} coloană cu coloană. Începem din dreapta, pentru că transportul trece spre stânga.',
  'add-stacked.start':
    'Scriem cele {rows} numere unul sub altul, cu ordinele aliniate. Adunăm toată coloana deodată, începând din dreapta.',

  'two-pass.start-add':
    'Pornim de la o copie a lui {a} și adunăm la ea fiecare coloană a lui {b}. Transporturile pot aștepta.',
  'two-pass.add': '{place}: {x} + {y} = {t}.',
  'two-pass.too-much':
    '{place}: {x} + {y} = {t}. Este prea mult pentru o {wide|1=celulă|other=cifră}, dar deocamdată lăsăm așa.',
  'two-pass.settle-add':
    'Prima parcurgere este gata. Acum corectăm coloanele începând din dreapta, pentru că un transport o poate supraîncărca pe următoarea.',
  'two-pass.carry':
    '{place}: {t} = {base} + {digit}. Păstrăm {digit} și transportăm {one} {to}, unde obținem {next}.',
} satisfies Record<keyof typeof english, string>;
