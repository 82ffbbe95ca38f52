import type { fft as english } from '../en/fft.ts';

export const fft = {
  'multiply-fft.start':
    'Traktujemy {a} i {b} jak wielomiany, których współczynnikami są cyfry. Ich wartości w {n} punktach okręgu, pierwiastkach z jedynki, wyznaczą iloczyn.',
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
    'Pola {i} i {j} używają pierwiastka 1 i przeciwnego, −1, więc nic nie obracamy: {u} oraz {v} dają sumę {sum} i różnicę {difference}.',
  'transform.turned':
    'Pola {i} i {j}: pierwiastek obraca {v} o {turn} pełnego obrotu, do {turned}. Dodane do {u} daje to {sum}. Przeciwny pierwiastek to odejmuje i daje {difference}.',
  'transform.rounded': 'Wartości pokazano w zaokrągleniu.',
  'view.butterflies': 'Motylki',
  'view.butterflies.forward': 'współczynniki → wartości',
  'view.butterflies.back': 'wartości → współczynniki razy {n}',
  'view.butterflies.some': '{way} (pola: {shown} z {n})',
  'view.butterflies.slot': 'Pole {slot}: {values}',
  'view.butterflies.input': '{name}, pole {slot}',
} satisfies Record<keyof typeof english, string>;
