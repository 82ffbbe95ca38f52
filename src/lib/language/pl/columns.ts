import type { columns as english } from '../en/columns.ts';

export const columns = {
  'column.alone': '{place}: w tej kolumnie jest tylko {sum}. Piszemy {digit}.',
  'column.write': '{place}: {sum} = {total}. Piszemy {digit}.',
  'column.write-last': '{place}: {sum} = {total}. Piszemy ostatnią cyfrę, czyli {digit}.',
  'column.write-low-digits':
    '{place}: {sum} = {total}. Przy podstawie {base} komórka mieści {width|one=# cyfrę|few=# cyfry|many=# cyfr|other=# cyfr}, więc zostaje tylko tyle cyfr z końca. Piszemy {digit}.',
  'column.write-low-cell':
    '{place}: {sum} = {total}. Komórka mieści mniej niż {base}, więc piszemy resztę z dzielenia przez {base}, czyli {digit}.',
  'column.carry':
    '{place}: {sum} = {total}, za dużo na jedną {wide|1=komórkę|other=cyfrę}. Zostawiamy {digit}, a {carry} przenosimy {to}.',
  'column.last-carry':
    '{wide|1=Komórki|other=Cyfry} się skończyły, ale zostało przeniesienie {carry}. Piszemy je z przodu jako nową {wide|1=komórkę|other=cyfrę}.',
  'column.trim':
    '{zeros|one=Zero na początku nic nie znaczy|few=# zera na początku nic nie znaczą|many=# zer na początku nic nie znaczy|other=# zer na początku nic nie znaczy}, więc je pomijamy.',

  'two-pass.keep': '{place}: {t} {wide|1=mieści się w komórce|other=to poprawna cyfra}, więc zostaje.',
} satisfies Record<keyof typeof english, string>;
