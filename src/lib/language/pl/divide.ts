import type { divide as english } from '../en/divide.ts';

export const divide = {
  'option.divide': 'Dzielenie',
  'option.divide.long': 'Dzielenie pisemne',
  'option.divide.subtract': 'Wielokrotne odejmowanie',
  'option.divide.short': 'Dzielenie skrócone',
  'option.divide.newton': 'Odwrotność metodą Newtona',

  'divide.start':
    'Dzielimy {a} przez {b}. Zaczynamy od najwyższych rzędów: to, co zostaje, rozmieniamy na niższe.',
  'divide.take':
    'Bierzemy od lewej tyle cyfr, żeby zmieściło się w nich {b}. Mamy {rest}. Ostatnia stoi {place}, więc tam zaczyna się iloraz.',
  'divide.take-one': 'Do wzięcia jest tylko jedna cyfra: {rest}.',
  'divide.take-all': 'W żadnej krótszej części nie mieści się {b}, więc bierzemy wszystkie cyfry: {rest}.',
  'divide.zero': '{b} nie mieści się w {rest}. W ilorazie piszemy {zero}, żeby nie zgubić tego miejsca.',
  'divide.bring-down': 'Spisujemy następną cyfrę, {x}, i mamy {rest}.',
  'divide.exchange': '{place}: reszta {left} jest tu warta {worth}. Spisujemy {x} i mamy {rest}.',
  'divide.pass-point':
    'Cyfry się skończyły, ale została reszta. Stawiamy przecinek, dopisujemy {x} i mamy {rest}.',
  'divide.bring-zero': 'Wciąż zostaje reszta, więc dopisujemy {x} i mamy {rest}.',
  'divide.period':
    'Reszta {rest} już raz wystąpiła, więc {period|one=ostatnia cyfra powtarza|few=ostatnie # cyfry powtarzają|many=ostatnich # cyfr powtarza|other=ostatnich # cyfr powtarza} się bez końca. To jest okres.',
  'divide.repeat':
    'Nie trzeba dalej dzielić: cyframi okresu wypełniamy jeszcze {copied|one=jedno miejsce|few=# miejsca|many=# miejsc|other=# miejsc}.',
  'divide.done': 'Nie ma reszty ani dalszych cyfr, więc iloraz to dokładnie {quotient}.',
  'divide.done-whole': 'Cyfry się skończyły. Iloraz wynosi {quotient}, a reszta {rest}.',
  'divide.enough': 'Mamy {quotient}…, czyli więcej miejsc, niż ma mieć wynik. To wystarczy, żeby zaokrąglić.',

  'divide-long.fits':
    'Ile razy {b} mieści się w {rest}? {q} {count|one=raz|few=razy|many=razy|other=razy}: to daje {taken}, a następna wielokrotność, {next}, jest już za duża.',
  'divide-long.rough': 'Ile razy {b} mieści się w {rest}? Przybliżone dzielenie podpowiada {q}.',
  'divide-long.estimate':
    'Ile razy {b} mieści się w {rest}? Najważniejsze są pierwsze cyfry, więc w obu liczbach zakrywamy {covered|one=ostatnią cyfrę|few=ostatnie # cyfry|many=ostatnich # cyfr|other=ostatnich # cyfr}: {top} podzielone przez {divisorTop} podpowiada {q}.',
  'divide-long.estimate-capped':
    'Ile razy {b} mieści się w {rest}? Sądząc po pierwszych cyfrach, {top} przez {divisorTop}, prawie {base}. Sprawdzamy więc największą cyfrę, czyli {q}.',
  'divide-long.multiply': '{q} {times} {b} = {taken}. Zapisujemy to pod {rest}.',
  'divide-long.too-much': '{q} {times} {b} = {taken}, a to więcej niż {rest}. Wybrana cyfra jest za duża.',
  'divide-long.correct': 'Bierzemy o jeden mniej: {q} {times} {b} = {taken}, a to już mieści się w {rest}.',
  'divide-long.correct-again':
    'Bierzemy o jeden mniej: {q} {times} {b} = {taken}, ale to wciąż więcej niż {rest}.',
  'divide-long.subtract': '{original} − {taken} = {rest}. To mniej niż {b}, więc cyfra {q} jest dobra.',
  'divide-long.multiples': 'Wielokrotności {b}',
  'divide-long.have': 'mamy',

  'divide-short.start': 'Dzielimy {a} przez {b} cyfra po cyfrze, od lewej. Notujemy tylko reszty.',
  'divide-short.digit': '{place}: mamy {t}.',
  'divide-short.carried': '{place}: razem z resztą mamy {carried} {times} {base} + {x} = {t}.',
  'divide-short.goes':
    'Dzielnik {k} mieści się w tym {count|one=raz|few=# razy|many=# razy|other=# razy}, więc piszemy {q}.',
  'divide-short.goes-exactly':
    'Dzielnik {k} mieści się w tym dokładnie {count|one=raz|few=# razy|many=# razy|other=# razy}, więc piszemy {q}.',
  'divide-short.zero': 'Dzielnik {k} się w tym nie mieści, więc piszemy {q}.',
  'divide-short.remainder': '{t} − {q} {times} {k} = {rest}, więc zostaje reszta {rest}.',
  'divide-short.all-left': 'Nic nie odjęliśmy, więc resztą jest cała liczba {rest}.',

  'divide-subtract.start':
    'Dzielimy {a} przez {b} bez zgadywania: raz po raz odejmujemy {b} i liczymy odejmowania. Zaczynamy od lewej.',
  'divide-subtract.subtract':
    '{b} się mieści, więc odejmujemy: {original} − {b} = {rest}. To odejmowanie nr {tally}.',
  'divide-subtract.label': 'Ile razy: {tally}',
  'divide-subtract.count':
    '{rest} to mniej niż {b}, więc kończymy. Liczba odejmowań, {q}, to następna cyfra ilorazu.',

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

  'error.division-by-zero': 'Nie można dzielić przez zero. Zmień dzielnik.',

  'note.unfit.divide':
    'Metoda „{method}” wymaga mniejszego dzielnika lub mniejszej podstawy, więc użyto metody domyślnej.',
} satisfies Record<keyof typeof english, string>;
