import type { multiply as english } from '../en/multiply.ts';

export const multiply = {
  'option.multiply': 'Mnożenie',
  'option.multiply.rows': 'Mnożenie pisemne',
  'option.multiply.grid': 'Tabela pól',
  'option.multiply.convolution': 'Splot',
  'option.multiply.small': 'Mały mnożnik',
  'option.multiply.repeated': 'Przesuń i dodaj',
  'option.multiply.karatsuba': 'Karacuba',
  'option.multiply.fft': 'FFT',

  'multiply-rows.start':
    'Mnożymy {a} kolejno przez każdą {wide|1=komórkę|other=cyfrę} liczby {b}, za każdym razem w nowym wierszu. Potem dodamy wiersze.',
  'multiply-rows.start-one':
    'Mnożymy każdą {wide|1=komórkę|other=cyfrę} liczby {a} przez {b}, zaczynając od prawej.',
  'multiply-rows.first-row': 'W pierwszym wierszu obliczamy {a} {times} {y}.',
  'multiply-rows.next-row':
    'Teraz {a} {times} {y}. Ta {wide|1=komórka|other=cyfra} stoi {the}, więc jej wiersz przesuwamy o {shift|one=jedno miejsce|few=# miejsca|many=# miejsc|other=# miejsc} w lewo.',
  'multiply-rows.last-carry':
    'Nie ma już {wide|1=komórek|other=cyfr} do pomnożenia, więc przeniesienie {carry} piszemy na początku wiersza.',
  'multiply-rows.row': 'Wiersz gotowy: {a} {times} {y} = {row}.',
  'multiply-rows.shifted-row': 'Wiersz gotowy: {a} {times} {y} = {row}. Po przesunięciu jest wart {worth}.',
  'multiply-rows.zero-row': 'Mnożenie przez zero zawsze daje zero, więc w tym wierszu jest tylko {row}.',
  'multiply-rows.add':
    'Teraz dodajemy {rows|one=wiersz|few=# wiersze|many=# wierszy|other=# wierszy}, kolumna po kolumnie.',
  'multiply-rows.add-page':
    'Do dotychczasowej sumy dodajemy {rows|one=ten wiersz|few=te # wiersze|many=tych # wierszy|other=tych # wierszy}, kolumna po kolumnie.',

  'multiply.worth': 'Tutaj {digits} to naprawdę {parts}.',

  'multiply-grid.start':
    'Iloczyn to pole prostokąta. Dzielimy jego boki według rzędów: {across} u góry i {down} z boku.',
  'multiply-grid.area': 'Pole tej części to {parts} = {area}.',
  'multiply-grid.shifted-area': 'Skoro {digits} = {product}, pole tej części to {parts} = {area}.',
  'multiply-grid.row': 'Sumujemy wiersz dla {part}: {areas} = {row}.',
  'multiply-grid.sum': 'Wiersze razem wypełniają cały prostokąt: {rows} = {product}.',
  'multiply-grid.one-row': 'Ten jeden wiersz to cały prostokąt, więc iloczyn wynosi {product}.',

  'multiply-small.start':
    '{k} mieści się w jednej liczbie maszynowej, więc każdą {wide|1=komórkę|other=cyfrę} liczby {a} mnożymy przez cały ten mnożnik, od prawej.',
  'multiply-small.long-carry':
    'Przeniesienie jest za długie na jedną {wide|1=komórkę|other=cyfrę}: {carry} = {rest} {times} {base} + {digit}. Piszemy {digit}, a {rest} przenosimy dalej.',

  'multiply-repeated.start':
    'Mnożymy {a} przez {b} samym dodawaniem. Każda {wide|1=komórka|other=cyfra} liczby {b} mówi, ile razy dodać. Na początku suma to 0.',
  'multiply-repeated.shift': 'Przesuwamy o jedno miejsce w lewo i mamy {shifted}.',
  'multiply-repeated.digit':
    '{wide|1=Komórka|other=Cyfra} {the} to {y}, więc liczbę {shifted} dodajemy {wanted|one=raz|few=# razy|many=# razy|other=# razy}.',
  'multiply-repeated.zero': '{wide|1=Komórka|other=Cyfra} {the} to {y}, więc nic nie dodajemy.',
  'multiply-repeated.add': 'Dodawanie nr {count} (z {wanted}): {original} + {shifted} = {product}.',
  'multiply-repeated.so-far':
    'Ta {wide|1=komórka|other=cyfra} gotowa. Suma to teraz {a} {times} {done} = {product}.',

  'multiply-convolution.start':
    'Mnożymy każdą {wide|1=komórkę|other=cyfrę} liczby {a} przez każdą {wide|1=komórkę|other=cyfrę} liczby {b} i sumujemy iloczyny w kolumnach. Przenosimy dopiero na końcu.',
  'multiply-convolution.first': '{x} {times} {y} = {product}. Całość trafia {to}, bez przenoszenia.',
  'multiply-convolution.more':
    '{x} {times} {y} = {product}. Iloczyn trafia {to}, gdzie {before} + {product} = {after}.',
  'multiply-convolution.wide':
    '{x} {times} {y} = {product}. Przy tej podstawie iloczyn może przerosnąć liczbę maszynową, więc {low} trafia {to}, a {high} o kolumnę dalej.',
  'multiply-convolution.row':
    'Wiersz dla cyfry {y} gotowy. Następny zaczyna się o jedno miejsce dalej w lewo.',
  'multiply-convolution.last-row':
    'Ostatni wiersz, dla cyfry {y}, jest gotowy. W każdej kolumnie jest już jej suma.',
  'multiply-convolution.full':
    'Po {rows} wierszach następny mógłby wynieść sumę kolumny ponad 2⁵³, gdzie liczba maszynowa traci dokładność. Przenosimy więc teraz.',
  'multiply-convolution.settled':
    '{wide|1=Każda kolumna znów mieści się w komórce|other=W każdej kolumnie znów jest jedna cyfra}, więc jest miejsce na kolejne wiersze.',

  'carry-columns.start':
    'Sumy w kolumnach to {sums}. Teraz przenosimy od prawej, żeby {wide|1=każda zmieściła się w komórce|other=w każdej została jedna cyfra}.',
  'carry-columns.split': '{place}: {total} = {carry} {times} {base} + {digit}. Piszemy {digit}.',
  'carry-columns.carry': '{place}: z {total} zostawiamy {digit}, a {carry} przenosimy {to}.',

  'note.unfit.multiply': 'Metoda „{method}” wymaga mniejszych liczb, więc użyto metody domyślnej.',
} satisfies Record<keyof typeof english, string>;
