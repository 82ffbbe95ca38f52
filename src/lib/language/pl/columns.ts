import type { columns as english } from '../en/columns.ts';

export const columns = {
  'column.alone': '{place}: w tej kolumnie jest tylko {sum}. Piszemy {digit}.',
  'column.write': '{place}: {sum} = {total}. Piszemy {digit}.',
  'column.write-last': '{place}: {sum} = {total}. Piszemy ostatnią cyfrę, czyli {digit}.',
  'column.carry':
    '{place}: {sum} = {total}, za dużo na jedną cyfrę. Zostawiamy {digit}, a {carry} przenosimy {to}.',
  'column.last-carry':
    'Cyfry się skończyły, ale zostało przeniesienie {carry}. Piszemy je z przodu jako nową cyfrę.',
  'column.trim':
    '{zeros|one=Zero na początku nic nie znaczy|few=# zera na początku nic nie znaczą|many=# zer na początku nic nie znaczy|other=# zer na początku nic nie znaczy}, więc je pomijamy.',

  'two-pass.keep': '{place}: {t} to poprawna cyfra, więc zostaje.',
} satisfies Record<keyof typeof english, string>;
