import type { multiply as english } from '../en/multiply.ts';

export const multiply = {
  'option.multiply': 'Mnożenie',
  'option.multiply.rows': 'Mnożenie pisemne',
  'option.multiply.convolution': 'Splot',
  'option.multiply.small': 'Mały mnożnik',
  'option.multiply.repeated': 'Przesuń i dodaj',
  'option.multiply.karatsuba': 'Karacuba',
  'option.multiply.fft': 'FFT',

  'multiply-rows.start':
    'Mnożymy {a} kolejno przez każdą cyfrę liczby {b}, za każdym razem w nowym wierszu. Potem dodamy wiersze.',
  'multiply-rows.start-one': 'Mnożymy każdą cyfrę liczby {a} przez {b}, zaczynając od prawej.',
  'multiply-rows.first-row': 'W pierwszym wierszu obliczamy {a} {times} {y}.',
  'multiply-rows.next-row':
    'Teraz {a} {times} {y}. Ta cyfra stoi {the}, więc jej wiersz przesuwamy o {shift|one=jedno miejsce|few=# miejsca|many=# miejsc|other=# miejsc} w lewo.',
  'multiply-rows.last-carry':
    'Nie ma już cyfr do pomnożenia, więc przeniesienie {carry} piszemy na początku wiersza.',
  'multiply-rows.row': 'Wiersz gotowy: {a} {times} {y} = {row}.',
  'multiply-rows.shifted-row': 'Wiersz gotowy: {a} {times} {y} = {row}. Po przesunięciu jest wart {worth}.',
  'multiply-rows.zero-row': 'Mnożenie przez zero zawsze daje zero, więc w tym wierszu jest tylko {row}.',
  'multiply-rows.add':
    'Teraz dodajemy {rows|one=wiersz|few=# wiersze|many=# wierszy|other=# wierszy}, kolumna po kolumnie.',
  'multiply-rows.add-page':
    'Do dotychczasowej sumy dodajemy {rows|one=ten wiersz|few=te # wiersze|many=tych # wierszy|other=tych # wierszy}, kolumna po kolumnie.',

  'multiply-small.start':
    '{k} mieści się w jednej liczbie maszynowej, więc każdą cyfrę liczby {a} mnożymy przez cały ten mnożnik, od prawej.',
  'multiply-small.long-carry':
    'Przeniesienie jest za długie na jedną cyfrę: {carry} = {rest} {times} {base} + {digit}. Piszemy {digit}, a {rest} przenosimy dalej.',

  'multiply-repeated.start':
    'Mnożymy {a} przez {b} samym dodawaniem. Każda cyfra liczby {b} mówi, ile razy dodać. Na początku suma to 0.',
  'multiply-repeated.shift': 'Przesuwamy o jedno miejsce w lewo i mamy {shifted}.',
  'multiply-repeated.digit':
    'Cyfra {the} to {y}, więc liczbę {shifted} dodajemy {wanted|one=raz|few=# razy|many=# razy|other=# razy}.',
  'multiply-repeated.zero': 'Cyfra {the} to {y}, więc nic nie dodajemy.',
  'multiply-repeated.add': 'Dodawanie nr {count} (z {wanted}): {original} + {shifted} = {product}.',
  'multiply-repeated.so-far': 'Ta cyfra gotowa. Suma to teraz {a} {times} {done} = {product}.',

  'multiply-convolution.start':
    'Mnożymy każdą cyfrę liczby {a} przez każdą cyfrę liczby {b} i sumujemy iloczyny w kolumnach. Przenosimy dopiero na końcu.',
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
    'W każdej kolumnie znów jest jedna cyfra, więc jest miejsce na kolejne wiersze.',

  'carry-columns.start':
    'Sumy w kolumnach to {sums}. Teraz przenosimy od prawej, żeby w każdej została jedna cyfra.',
  'carry-columns.split': '{place}: {total} = {carry} {times} {base} + {digit}. Piszemy {digit}.',
  'carry-columns.carry': '{place}: z {total} zostawiamy {digit}, a {carry} przenosimy {to}.',

  'multiply-karatsuba.leaf':
    'Jednej cyfry nie da się rozciąć, więc po prostu mnożymy: {a} {times} {b} = {product}.',
  'multiply-karatsuba.split':
    'Rozcinamy {a} na {a1} i {a0}, a {b} na {b1} i {b0}. Obliczymy iloczyn starszy, {a1} {times} {b1}, potem młodszy, {a0} {times} {b0}.',
  'multiply-karatsuba.sums':
    'Wracamy do {a} {times} {b} i dodajemy połówki: {a1} + {a0} = {aSum} oraz {b1} + {b0} = {bSum}. Trzeci iloczyn to {aSum} {times} {bSum}.',
  'multiply-karatsuba.middle':
    'Trzeci iloczyn zawiera wszystkie cztery pary połówek. Odejmujemy starszy i młodszy, a zostaje środek: {both} − {high} − {low} = {middle}.',
  'multiply-karatsuba.join':
    'Starszy iloczyn i środek przesuwamy na ich miejsca i dodajemy młodszy: {high} {times} {square} + {middle} {times} {unit} + {low} = {product}.',

  'multiply-fft.start':
    'Traktujemy {a} i {b} jak wielomiany, których współczynnikami są cyfry. Ich wartości w {n} punktach wystarczą, by wyznaczyć iloczyn.',
  'multiply-fft.start-pieces':
    'Tniemy {a} i {b} na kawałki mniejsze niż {unit}, żeby zaokrąglanie było bezpieczne. To będą współczynniki. Iloczyn wyznaczą wartości w {n} punktach.',
  'multiply-fft.load': 'Kopiujemy {number} do {n} pól, zaczynając od jedności. W pozostałych polach są zera.',
  'multiply-fft.points':
    'Znamy już oba wielomiany w {n} punktach. To potęgi liczby „w”, która oznacza 1/{n} pełnego obrotu. Mnożymy wartości parami, zaczynając od {x} {times} {y}.',
  'multiply-fft.pointwise':
    'Te mnożenia dały wartości iloczynu w {n} punktach. Teraz zamieniamy je z powrotem na współczynniki.',
  'multiply-fft.columns':
    'Każdy wynik dzielimy przez {n} i zaokrąglamy, usuwając drobny błąd maszyny. Zostają sumy kolumn iloczynu.',
  'multiply-fft.join':
    'Każdy wynik dzielimy przez {n}, zaokrąglamy, przenosimy i znów składamy kawałki w komórki: {product}.',

  'transform.shuffle':
    'Pola parzyste ustawiamy przed nieparzystymi i to samo robimy w każdej połowie. Każda połowa to teraz mniejsza transformata.',
  'transform.shuffle-back':
    'Droga powrotna to ta sama transformata, tylko z obrotem w przeciwną stronę. Znów stawiamy parzyste przed nieparzystymi.',
  'transform.plain':
    'Motylek na polach {i} i {j}, bez obrotu: {u} oraz {v} dają sumę {sum} i różnicę {difference}.',
  'transform.turned':
    'Pola {i} i {j}: obracamy {v} o {turn} pełnego obrotu i mamy {turned}. Dodane do {u} daje to {sum}, a odjęte daje {difference}.',

  'view.tree': 'Drzewo wywołań',
  'view.tree.hint': 'pod wywołaniem: starszy, młodszy, sumy',
  'view.karatsuba.high': 'starszy: {sum}',
  'view.karatsuba.low': 'młodszy: {sum}',
  'view.karatsuba.sums': 'sumy: {sum}',
  'view.karatsuba.middle': 'środek: {sum}',
  'view.butterflies': 'Motylki',
  'view.butterflies.forward': 'współczynniki → wartości',
  'view.butterflies.back': 'wartości → współczynniki razy {n}',
  'view.butterflies.some': '{way} (pola: {shown} z {n})',
  'view.butterflies.slot': 'Pole {slot}: {values}',

  'note.unfit.multiply': 'Metoda „{method}” wymaga mniejszego mnożnika, więc użyto metody domyślnej.',
} satisfies Record<keyof typeof english, string>;
