import type { columns as english } from '../en/columns.ts';

export const columns = {
  'column.alone': '{place}: în coloană este doar {sum}. Scriem {digit}.',
  'column.write': '{place}: {sum} = {total}. Scriem {digit}.',
  'column.write-last': '{place}: {sum} = {total}. Scriem ultima cifră, {digit}.',
  'column.carry':
    '{place}: {sum} = {total}, prea mult pentru o cifră. Păstrăm {digit} și transportăm {carry} {to}.',
  'column.last-carry':
    'Cifrele s-au terminat, dar a rămas transportul {carry}. El devine o cifră nouă, în față.',
  'column.trim':
    '{zeros|one=Zeroul din față nu schimbă valoarea, așa că îl ștergem|few=Cele # zerouri din față nu schimbă valoarea, așa că le ștergem|other=Cele # de zerouri din față nu schimbă valoarea, așa că le ștergem}.',

  'two-pass.keep': '{place}: {t} este deja o cifră, deci rămâne așa.',
} satisfies Record<keyof typeof english, string>;
