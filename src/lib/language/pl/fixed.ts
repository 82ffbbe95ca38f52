import type { fixed as english } from '../en/fixed.ts';

export const fixed = {
  'view.fixed.places': 'zostawiamy {p|one=# miejsce|few=# miejsca|many=# miejsc|other=# miejsc}',

  'fixed.count':
    'Liczymy miejsca po przecinku w {x}. W zapisie stałoprzecinkowym {p|0=nie zostawiamy żadnego|one=zostawiamy dokładnie jedno|few=zostawiamy dokładnie #|many=zostawiamy dokładnie #|other=zostawiamy dokładnie #}.',
  'fixed.pad':
    'Liczba {places|0=nie ma miejsc|one=ma tylko jedno miejsce|few=ma tylko # miejsca|many=ma tylko # miejsc|other=ma tylko # miejsc} po przecinku, więc dopisujemy {zeros|one=jedno zero|few=# zera|many=# zer|other=# zer}: {result}. Wartość się nie zmienia.',
  'fixed.leave':
    'Liczba {p|0=nie ma miejsc|one=ma już jedno miejsce|few=ma już # miejsca|many=ma już # miejsc|other=ma już # miejsc} po przecinku, więc zostaje bez zmian: {result}.',
  'fixed.too-long':
    'Liczba ma {places|one=jedno miejsce|few=# miejsca|many=# miejsc|other=# miejsc} po przecinku, czyli o {extra} za dużo. Trzeba ją zaokrąglić i obciąć.',
  'fixed.goes-on':
    'Cyfry ciągną się poza ostatnie zachowane miejsce, więc liczbę trzeba zaokrąglić i obciąć.',
  'fixed.unpad': 'Zera na końcu tylko wydłużyłyby rachunek. Pomijamy je: {a} i {b}.',
} satisfies Record<keyof typeof english, string>;
