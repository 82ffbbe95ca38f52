import type { columns as english } from '../en/columns.ts';

export const columns = {
  'column.alone': '{place}: în coloană este doar {sum}. Scriem {digit}.',
  'column.write': '{place}: {sum} = {total}. Scriem {digit}.',
  'column.write-last': '{place}: {sum} = {total}. Scriem ultima cifră, {digit}.',
  'column.write-low-digits':
    '{place}: {sum} = {total}. În baza {base}, o celulă ține {width|one=o cifră|few=# cifre|other=# de cifre}, deci rămân doar ultimele {width}. Scriem {digit}.',
  'column.write-low-cell':
    '{place}: {sum} = {total}. O celulă ține mai puțin de {base}, deci scriem restul împărțirii la {base}: {digit}.',
  'column.carry':
    '{place}: {sum} = {total}, prea mult pentru o {wide|1=celulă|other=cifră}. Păstrăm {digit} și transportăm {carry} {to}.',
  'column.last-carry':
    '{wide|1=Celulele|other=Cifrele} s-au terminat, dar a rămas transportul {carry}. El devine o {wide|1=celulă|other=cifră} nouă, în față.',
  'column.trim':
    '{zeros|one=Zeroul din față nu schimbă valoarea, așa că îl ștergem|few=Cele # zerouri din față nu schimbă valoarea, așa că le ștergem|other=Cele # de zerouri din față nu schimbă valoarea, așa că le ștergem}.',

  'two-pass.keep': '{place}: {t} {wide|1=încape într-o celulă|other=este deja o cifră}, deci rămâne așa.',
} satisfies Record<keyof typeof english, string>;
