import type { factorial as english } from '../en/factorial.ts';

export const factorial = {
  'error.factorial-whole':
    'Silnia wymaga liczby całkowitej. Iloczyn taki jak 2,5 · 1,5 · 0,5 wpisz jako falling(2,5).',
  'error.factorial-negative':
    'Liczba ujemna nie ma silni. Użyj nieujemnej liczby całkowitej albo wynieś minus przed nawias, np. -(3!).',
  'error.falling-domain':
    'Funkcja falling mnoży aż do ostatniego dodatniego czynnika, więc wymaga liczby dodatniej.',

  'shortcut.empty-product': 'Nie ma czego mnożyć, a iloczyn bez czynników to {result}.',
  'shortcut.one-factor': 'Następny czynnik nie byłby dodatni, więc jest tylko jeden: {result}.',

  'factorial.start':
    '{n}! to iloczyn liczb naturalnych od 1 do {n}. Zaczynamy od 1 i mnożymy kolejno przez każdą z nich.',

  'falling.start':
    'Zaczynamy od {a}. Każdy czynnik jest o 1 mniejszy od poprzedniego, a dodatnich mamy {count}. Mnożymy od lewej.',
  'falling.product': 'Iloczyn pierwszych {count} czynników to {result}.',
} satisfies Record<keyof typeof english, string>;
