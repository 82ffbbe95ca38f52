import type { compare as english } from '../en/compare.ts';

export const compare = {
  'compare.start': 'Która liczba jest większa: {a} czy {b}? Najpierw patrzymy, ile mają cyfr.',
  'compare.start-subtract':
    'Odjąć można tylko mniejszą liczbę od większej, więc najpierw porównujemy {a} i {b}.',
  'compare.longer':
    'Liczba {larger} ma {more|one=# cyfrę|few=# cyfry|many=# cyfr|other=# cyfr}, a liczba {smaller} tylko {fewer}. Dłuższa liczba jest większa.',
  'compare.more-cells':
    'Liczba {larger} zajmuje {more|one=# komórkę|few=# komórki|many=# komórek|other=# komórek}, a liczba {smaller} tylko {fewer}. Dłuższa liczba jest większa.',
  'compare.same-cells':
    'Obie liczby zajmują po {digits|one=jednej komórce|few=# komórki|many=# komórek|other=# komórek}, więc szukamy od lewej pierwszej różnicy.',
  'compare.reaches-higher': 'Liczba {larger} zaczyna się w wyższym rzędzie niż {smaller}, więc jest większa.',
  'compare.same-length':
    'Obie liczby mają po {digits|one=jednej cyfrze|few=# cyfry|many=# cyfr|other=# cyfr}, więc szukamy od lewej pierwszej różnicy.',
  'compare.same-reach':
    'Obie liczby zaczynają się {wide|1=w tej samej kolumnie|other=w tym samym rzędzie}, więc szukamy od lewej pierwszej różnicy.',
  'compare.tie': '{place}: {x} i {y} są równe, więc ta kolumna nie rozstrzyga.',
  'compare.differs':
    '{place}: {x} {sign} {y}. Dalsze cyfry już tego nie zmienią, więc większa jest liczba {larger}.',
  'compare.equal': 'Wszystkie {wide|1=komórki|other=cyfry} są takie same, więc liczby są równe.',
} satisfies Record<keyof typeof english, string>;
