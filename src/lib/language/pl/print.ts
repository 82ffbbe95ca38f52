import type { print as english } from '../en/print.ts';

export const print = {
  'print.start':
    'Teraz wypisujemy {digits}. Liczby czyta się od najwyższego rzędu, więc zaczynamy od najstarszej komórki.',
  'print.digit': '{place}: {cell} + 48 = {code}, a to kod znaku „{piece}”. Wypisujemy go.',
  'print.top': 'W najstarszej komórce jest {cell}. Wypisujemy to bez zer z przodu.',
  'print.cell':
    '{place}: {cell} wypełnia {width|one=# znak|few=wszystkie # znaki|many=wszystkie # znaków|other=wszystkie # znaków}. Wypisujemy „{piece}”.',
  'print.padded':
    '{place}: {cell} musi zająć {width|one=# znak|few=# znaki|many=# znaków|other=# znaków}, bo inaczej wcześniejsze cyfry zmieniłyby rząd. Wypisujemy „{piece}”.',
  'print.point': 'Wstawiamy przecinek w zapamiętane miejsce: {text}.',
  'print.trim': 'Odliczamy miejsca do przecinka i pomijamy końcowe zera, bo nic nie zmieniają: {text}.',
  'print.sign': 'Flaga mówi, że liczba jest ujemna, więc z przodu stawiamy minus: {text}.',
} satisfies Record<keyof typeof english, string>;
