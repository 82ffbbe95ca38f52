import type { fractions as english } from '../en/fractions.ts';

export const fractions = {
  'fraction.write':
    'Liczba {x} ma {places|one=jedno miejsce|few=# miejsca|many=# miejsc|other=# miejsc} po przecinku, więc jej cyfry piszemy w liczniku, a w mianowniku jedynkę i {places|one=jedno zero|few=# zera|many=# zer|other=# zer}: {result}.',
  'fraction.quotient': 'Iloraz liczb {a} i {b} zapisujemy po prostu jako ułamek: {result}.',
  'fraction.zero': 'Ułamek z zerem w liczniku to po prostu {result}.',
  'fraction.reduce': 'Czy ułamek {x} da się skrócić? Szukamy wspólnego dzielnika licznika i mianownika.',
  'fraction.lowest': 'Jedyny wspólny dzielnik to 1, więc ułamek {result} jest nieskracalny.',
  'fraction.cancel': 'Dzielimy licznik i mianownik przez {divisor}, więc {x} = {result}.',
  'fraction.same': 'Ułamki {a} i {b} mają ten sam mianownik, więc liczą części tej samej wielkości.',
  'fraction.differ':
    'Ułamki {a} i {b} liczą części różnej wielkości, więc sprowadzamy je do wspólnego mianownika.',
  'fraction.factors':
    'Mianowniki mają wspólny dzielnik {divisor}. Każdy mnożymy tylko przez to, czego mu brakuje: {underA} przez {forA}, a {underB} przez {forB}.',
  'fraction.coprime':
    'Mianowniki {underA} i {underB} nie mają wspólnego dzielnika poza 1, więc najmniejszy wspólny mianownik to ich iloczyn.',
  'fraction.expand': 'Mnożymy licznik i mianownik przez {factor}, co nie zmienia wartości: {x} = {result}.',
  'fraction.numerators': 'Części są tej samej wielkości, więc ważne są tylko liczniki. Obliczamy {title}.',
  'fraction.sum': 'Wielkość części się nie zmieniła, więc mianownik zostaje: {result}.',
  'fraction.divide': 'Podzielić {a} przez {b} to to samo, co pomnożyć przez odwrotność dzielnika.',
  'fraction.invert': 'Odwracamy {x} i mnożymy przez {b}.',
  'fraction.tops': 'Żeby pomnożyć {a} przez {b}, zaczynamy od liczników: {title}.',
  'fraction.bottoms': 'Nowy licznik to {result}. Teraz mnożymy mianowniki: {title}.',
  'fraction.product': 'Pierwszy iloczyn piszemy nad drugim: {result}.',
} satisfies Record<keyof typeof english, string>;
