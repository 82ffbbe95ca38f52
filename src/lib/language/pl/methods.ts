import type { methods as english } from '../en/methods.ts';

export const methods = {
  'two-pass.start-add':
    'Do kopii liczby {a} dodajemy kolejne kolumny liczby {b}. Przeniesienia mogą poczekać.',
  'two-pass.start-subtract':
    'Od kopii liczby {a} odejmujemy kolejne kolumny liczby {b}. Pożyczki mogą poczekać.',
  'two-pass.add': '{place}: {x} + {y} = {t}.',
  'two-pass.too-much': '{place}: {x} + {y} = {t}. To za dużo na jedną cyfrę, ale na razie tak zostawiamy.',
  'two-pass.too-little': '{place}: {x} − {y} = {t}. Cyfra nie może być ujemna, ale na razie tak zostawiamy.',
  'two-pass.settle-add':
    'Pierwszy przebieg za nami. Teraz porządkujemy kolumny od prawej, bo przeniesienie może przepełnić następną.',
  'two-pass.settle-subtract':
    'Pierwszy przebieg za nami. Teraz porządkujemy kolumny od prawej, bo po pożyczce może zabraknąć w następnej.',
  'two-pass.keep': '{place}: {t} to poprawna cyfra, więc zostaje.',
  'two-pass.carry':
    '{place}: {t} = {base} + {digit}. Zostawiamy {digit}, a {one} przenosimy {to}, gdzie będzie {next}.',
  'two-pass.borrow':
    '{place}: {t} to mniej niż zero. Pożyczamy {one} {from}, zostaje tam {next}. Tu pożyczka jest warta {base} i mamy {t} + {base} = {digit}.',

  'borrow.pay': '{place}: oddajemy pożyczkę. {sum} = {t}.',
  'borrow.short': '{place}: {sum} = {t}, czyli mniej niż zero.',
  'borrow.pay-short': '{place}: oddajemy pożyczkę. {sum} = {t}, czyli znów mniej niż zero.',
  'borrow.borrow':
    'Pożyczamy {one} {from} i zaraz oddamy. Tu pożyczka jest warta {base}, więc {t} + {base} = {digit}. Piszemy {digit}.',

  'short.start': 'Dzielimy {a} przez {b} cyfra po cyfrze, od lewej. Notujemy tylko reszty.',
  'short.digit': '{place}: mamy {t}.',
  'short.carried': '{place}: razem z resztą mamy {carried} {times} {base} + {x} = {t}.',
  'short.goes':
    'Dzielnik {k} mieści się w tym {count|one=raz|few=# razy|many=# razy|other=# razy}, więc piszemy {q}.',
  'short.goes-exactly':
    'Dzielnik {k} mieści się w tym dokładnie {count|one=raz|few=# razy|many=# razy|other=# razy}, więc piszemy {q}.',
  'short.zero': 'Dzielnik {k} się w tym nie mieści, więc piszemy {q}.',
  'short.remainder': '{t} − {q} {times} {k} = {rest}, więc zostaje reszta {rest}.',
  'short.all-left': 'Nic nie odjęliśmy, więc resztą jest cała liczba {rest}.',

  'tally.start':
    'Dzielimy {a} przez {b} bez zgadywania: raz po raz odejmujemy {b} i liczymy odejmowania. Zaczynamy od lewej.',
  'tally.subtract': '{b} się mieści, więc odejmujemy: {original} − {b} = {rest}. To odejmowanie nr {tally}.',
  'tally.label': 'Ile razy: {tally}',
  'tally.count': '{rest} to mniej niż {b}, więc kończymy. Liczba odejmowań, {q}, to następna cyfra ilorazu.',

  'reciprocal.start':
    'Zamiast dzielić przez {b}, pomnożymy przez odwrotność x. Iloraz może mieć {wanted|one=# cyfrę|few=# cyfry|many=# cyfr|other=# cyfr}, więc x musi mieć tyle samo pewnych cyfr.',
  'reciprocal.point': 'Przecinek pomijamy aż do końca.',
  'reciprocal.pad':
    'Żeby wyjść poza przecinek, dopisujemy do dzielnej {zeros|one=jedno zero|few=# zera|many=# zer|other=# zer} i mamy {a}. Przecinek wstawimy na końcu.',
  'reciprocal.guess':
    'Krótkie dzielenie przez początkowe cyfry daje pierwsze przybliżenie x, czyli {x}. Ufamy tylko jego pierwszej cyfrze.',
  'reciprocal.check': 'Sprawdzamy przybliżenie: {working}. Prawdziwa odwrotność dałaby dokładnie 1.',
  'reciprocal.improve':
    'Żeby poprawić błąd, mnożymy x przez 2 − {product} = {factor}. Wtedy {working} i mamy co najmniej {good|one=# pewną cyfrę|few=# pewne cyfry|many=# pewnych cyfr|other=# pewnych cyfr}.',
  'reciprocal.estimate':
    'Przybliżenie x już wystarcza, więc mnożymy: {working}. Część całkowita, {quotient}, to nasz iloraz.',
  'reciprocal.multiply':
    'Mogliśmy pomylić się o jeden, więc sprawdzamy mnożeniem: {quotient} {times} {b} = {taken}.',
  'reciprocal.lower': 'Bierzemy o jeden mniej: {quotient} {times} {b} = {taken}.',
  'reciprocal.over': 'To więcej niż {a}, więc iloraz jest za duży.',
  'reciprocal.subtract': 'Zostaje {a} − {taken} = {rest}.',
  'reciprocal.raise':
    'Zwiększamy iloraz o jeden, do {quotient}, i jeszcze raz odejmujemy {b}. Zostaje {rest}.',
  'reciprocal.under': 'Dzielnik {b} jeszcze się w tym mieści, więc iloraz jest za mały.',
  'reciprocal.right': 'To mniej niż {b}, więc iloraz jest dobry.',
  'reciprocal.key': 'Zacieniowane cyfry są pewne.',
  'reciprocal.raised': 'O jeden więcej: {quotient}, reszta {rest}',
  'reciprocal.quotient': 'Iloraz: {quotient}',
  'reciprocal.done': 'Nie ma reszty, więc iloraz to dokładnie {quotient}.',
  'reciprocal.done-whole': 'Iloraz wynosi {quotient}, a reszta {rest}.',
} satisfies Record<keyof typeof english, string>;
