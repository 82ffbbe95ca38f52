import type { school as english } from '../en/school.ts';

export const school = {
  'column.alone': '{place}: w tej kolumnie jest tylko {sum}. Piszemy {digit}.',
  'column.write': '{place}: {sum} = {total}. Piszemy {digit}.',
  'column.write-last': '{place}: {sum} = {total}. Piszemy ostatnią cyfrę, czyli {digit}.',
  'column.carry':
    '{place}: {sum} = {total}, za dużo na jedną cyfrę. Zostawiamy {digit}, a {carry} przenosimy {to}.',
  'column.last-carry':
    'Cyfry się skończyły, ale zostało przeniesienie {carry}. Piszemy je z przodu jako nową cyfrę.',
  'column.trim':
    '{zeros|one=Zero na początku nic nie znaczy|few=# zera na początku nic nie znaczą|many=# zer na początku nic nie znaczy|other=# zer na początku nic nie znaczy}, więc je pomijamy.',

  'add.start': 'Dodajemy {a} i {b} kolumna po kolumnie. Zaczynamy od prawej, bo przeniesienia idą w lewo.',

  'compare.start': 'Która liczba jest większa: {a} czy {b}? Najpierw patrzymy, ile mają cyfr.',
  'compare.start-subtract':
    'Odjąć można tylko mniejszą liczbę od większej, więc najpierw porównujemy {a} i {b}.',
  'compare.longer':
    'Liczba {larger} ma {more|one=# cyfrę|few=# cyfry|many=# cyfr|other=# cyfr}, a liczba {smaller} tylko {fewer}. Dłuższa liczba jest większa.',
  'compare.reaches-higher': 'Liczba {larger} zaczyna się w wyższym rzędzie niż {smaller}, więc jest większa.',
  'compare.same-length':
    'Obie liczby mają po {digits|one=jednej cyfrze|few=# cyfry|many=# cyfr|other=# cyfr}, więc szukamy od lewej pierwszej różnicy.',
  'compare.same-reach':
    'Obie liczby zaczynają się w tym samym rzędzie, więc szukamy od lewej pierwszej różnicy.',
  'compare.tie': '{place}: {x} i {y} to takie same cyfry, więc ta kolumna nie rozstrzyga.',
  'compare.differs':
    '{place}: {x} {sign} {y}. Dalsze cyfry już tego nie zmienią, więc większa jest liczba {larger}.',
  'compare.equal': 'Wszystkie cyfry są takie same, więc liczby są równe.',

  'subtract.start': 'Odejmujemy {b} od {a} kolumna po kolumnie, zaczynając od prawej.',
  'subtract.column': '{place}: {x} − {y} = {digit}.',
  'subtract.alone': '{place}: od {x} nic nie odejmujemy. Piszemy {digit}.',

  'ripple.short': '{place}: od {x} nie da się odjąć {y}, więc pożyczamy z sąsiedniej kolumny.',
  'ripple.short-zero':
    '{place}: od {x} nie da się odjąć {y}, a w sąsiedniej kolumnie jest zero. Szukamy pożyczki dalej w lewo.',
  'ripple.borrow':
    'Pożyczamy {one} {from}, zostaje tam {lent}. Ta pożyczka to {worth} {the}, więc mamy {had} + {worth} = {received}.',

  'rows.start':
    'Mnożymy {a} kolejno przez każdą cyfrę liczby {b}, za każdym razem w nowym wierszu. Potem dodamy wiersze.',
  'rows.start-one': 'Mnożymy każdą cyfrę liczby {a} przez {b}, zaczynając od prawej.',
  'rows.first-row': 'W pierwszym wierszu obliczamy {a} {times} {y}.',
  'rows.next-row':
    'Teraz {a} {times} {y}. Ta cyfra stoi {the}, więc jej wiersz przesuwamy o {shift|one=jedno miejsce|few=# miejsca|many=# miejsc|other=# miejsc} w lewo.',
  'rows.last-carry': 'Nie ma już cyfr do pomnożenia, więc przeniesienie {carry} piszemy na początku wiersza.',
  'rows.row': 'Wiersz gotowy: {a} {times} {y} = {row}.',
  'rows.shifted-row': 'Wiersz gotowy: {a} {times} {y} = {row}. Po przesunięciu jest wart {worth}.',
  'rows.zero-row': 'Mnożenie przez zero zawsze daje zero, więc w tym wierszu jest tylko {row}.',
  'rows.add':
    'Teraz dodajemy {rows|one=wiersz|few=# wiersze|many=# wierszy|other=# wierszy}, kolumna po kolumnie.',
  'rows.add-page':
    'Do dotychczasowej sumy dodajemy {rows|one=ten wiersz|few=te # wiersze|many=tych # wierszy|other=tych # wierszy}, kolumna po kolumnie.',

  'divide.start': 'Dzielimy {a} przez {b}. Zaczynamy od lewej, bo reszty przechodzą w prawo.',
  'divide.take': 'Bierzemy od lewej tyle cyfr, żeby zmieściło się w nich {b}. Mamy {rest}.',
  'divide.take-all': 'W żadnej krótszej części nie mieści się {b}, więc bierzemy wszystkie cyfry: {rest}.',
  'divide.zero': '{b} nie mieści się w {rest}. W ilorazie piszemy {zero}, żeby nie zgubić tego miejsca.',
  'divide.bring-down': 'Spisujemy następną cyfrę, {x}, i mamy {rest}.',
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

  'long.fits': 'Ile razy {b} mieści się w {rest}? {q} {count|one=raz|few=razy|many=razy|other=razy}.',
  'long.estimate':
    'Ile razy {b} mieści się w {rest}? Szacujemy po pierwszych cyfrach: {top} podzielone przez {divisorTop} podpowiada {q}.',
  'long.estimate-capped':
    'Ile razy {b} mieści się w {rest}? Prawie {base}, więc sprawdzamy największą cyfrę, czyli {q}.',
  'long.multiply': '{q} {times} {b} = {taken}. Zapisujemy to pod {rest}.',
  'long.too-much': '{q} {times} {b} = {taken}, a to więcej niż {rest}. Wybrana cyfra jest za duża.',
  'long.correct': 'Bierzemy o jeden mniej: {q} {times} {b} = {taken}, a to już mieści się w {rest}.',
  'long.correct-again': 'Bierzemy o jeden mniej: {q} {times} {b} = {taken}, ale to wciąż więcej niż {rest}.',
  'long.subtract': '{original} − {taken} = {rest}. To mniej niż {b}, więc cyfra {q} jest dobra.',
} satisfies Record<keyof typeof english, string>;
