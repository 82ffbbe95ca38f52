import type { power as english } from '../en/power.ts';

export const power = {
  'option.power': 'Potęgowanie',
  'option.power.squaring': 'Szybkie potęgowanie',
  'option.power.repeated': 'Wielokrotne mnożenie',

  'error.zero-to-negative':
    'Ujemny wykładnik oznacza dzielenie przez podstawę, a ta jest tu zerem. Zmień podstawę albo wykładnik.',
  'error.negative-exponent':
    'Ujemny wykładnik daje ułamek, a w tym trybie są tylko liczby całkowite. Wybierz tryb dziesiętny albo ułamki zwykłe.',
  'error.fractional-exponent':
    'Niecałkowity wykładnik oznacza pierwiastek, a w trybie ułamków zwykłych nie ma pierwiastków. Wybierz tryb dziesiętny.',
  'error.negative-base':
    'Liczbę ujemną można podnieść tylko do potęgi całkowitej. Pierwiastek stopnia nieparzystego wpisz tak: root(-8; 3).',

  'shortcut.zero-exponent': 'Wykładnik 0 oznacza brak czynników, a wtedy zostaje {result}.',
  'shortcut.first-power': 'Wykładnik 1 oznacza jeden czynnik, więc wynikiem jest ta sama liczba: {result}.',
  'shortcut.minus-one':
    'Każda para czynników −1 daje 1, więc ważna jest tylko parzystość. Wynik to {result}.',

  'power.reciprocal':
    'Ujemny wykładnik oznacza dzielenie. Najpierw obliczamy {power}, potem dzielimy 1 przez wynik.',
  'power.fraction': 'Potęgując ułamek, podnosimy do potęgi osobno licznik i mianownik.',
  'power.flip': 'Ujemny wykładnik odwraca {a}. Potem podnosimy do potęgi osobno licznik i mianownik.',
  'power.exact-root':
    'Wykładnik to ułamek {p}/{q}, a pierwiastek stopnia {q} to dokładnie {root}. Wynik to zatem {power}.',

  'power-squaring.start':
    'Wykładnik {n} to dwójkowo {bits}. Pierwszy bit oznacza samą liczbę {a}. Dla każdego następnego podnosimy do kwadratu, co podwaja wykładnik.',
  'power-squaring.bit':
    'Na razie mamy {power}. Dla następnego bitu podnosimy to do kwadratu, co podwaja wykładnik do {next}.',
  'power-squaring.one':
    'Ten bit to 1, więc jeszcze raz mnożymy przez {a}. Wykładnik rośnie z {exponent} do {next}.',
  'power-squaring.done': 'Wykładnik nie ma już bitów, więc potęga wyszła {result}.',
  'power-squaring.saved':
    'Wykonaliśmy {count|one=# mnożenie|few=# mnożenia|many=# mnożeń|other=# mnożeń}, a licząc czynnik po czynniku, wykonalibyśmy {slow}.',

  'power.so-far': 'Zatem {power} = {result}.',
  'power.kept': 'Przy zachowanych cyfrach {power} daje {result}.',
  'power.repeated':
    'W potędze {power} czynnik {a} występuje {n|one=raz|few=# razy|many=# razy|other=# razy}. Zaczynamy od jednego i mnożymy kolejno przez pozostałe.',
  'power.repeated-divide':
    'Ujemny wykładnik oznacza dzielenie. Zaczynamy od jedynki i dzielimy ją {n|one=raz|few=# razy|many=# razy|other=# razy} przez {a}.',

  'power-logarithm.plan-multiply':
    'Tej potęgi nie da się obliczyć samym mnożeniem, ale logarytm zamienia ją w iloczyn. Najpierw obliczamy logarytm z {a}.',
  'power-logarithm.plan-divide':
    'Ten pierwiastek ma za wysoki stopień, by liczyć go wprost, ale logarytm zamienia go w dzielenie. Najpierw obliczamy logarytm z {a}.',
  'power-logarithm.multiply': 'Logarytm z {a} to około {ln}. Logarytm potęgi otrzymamy, mnożąc go przez {b}.',
  'power-logarithm.divide':
    'Logarytm z {a} to około {ln}. Logarytm pierwiastka otrzymamy, dzieląc go przez {b}.',
  'power-logarithm.exponent': 'Logarytm wyniku to około {t}, więc podnosimy e do tej potęgi.',
} satisfies Record<keyof typeof english, string>;
