import type { rounding as english } from '../en/rounding.ts';

export const rounding = {
  'error.round-places': 'Liczba miejsc musi być całkowita, np. round(3,14159; 2) lub round(1250; -2).',

  'shortcut.nothing-to-cut': 'Za tym miejscem nie ma już cyfr, więc zostaje {result}.',

  'view.round.halfway': 'połowa',
  'view.round.exact': 'dokładnie',
  'view.round.nearer': 'bliżej',
  'view.round.even': 'cyfra parzysta',
  'view.round.up': 'od zera',
  'view.round.down': 'ku zeru',
  'view.round.ceiling': 'ku +∞',
  'view.round.floor': 'ku −∞',

  'round.count':
    'Te cyfry nie pokazują miejsc dziesiętnych, więc dzielimy, by policzyć, ile całych jednostek {unit} mieści wartość bezwzględna liczby {a}.',
  'round.left-nothing': 'Nie ma reszty, więc liczba jednostek to nadal {kept}.',
  'round.left-below-half':
    'Zostaje mniej niż pół jednostki. Przy tym zaokrąglaniu liczba jednostek to {kept}.',
  'round.left-half': 'Zostaje dokładnie pół jednostki. Przy tym zaokrąglaniu liczba jednostek to {kept}.',
  'round.left-above-half':
    'Zostaje więcej niż pół jednostki. Przy tym zaokrąglaniu liczba jednostek to {kept}.',

  'round.look':
    'Zaokrąglamy {x} do {places|0=całości|one=jednego miejsca po przecinku|few=# miejsc po przecinku|many=# miejsc po przecinku|other=# miejsc po przecinku}. Najpierw patrzymy, co odrzucimy.',
  'round.look-whole':
    'Zaokrąglamy {x}, odrzucając {places|one=ostatnią cyfrę|few=ostatnie # cyfry|many=ostatnich # cyfr|other=ostatnich # cyfr} przed przecinkiem. Najpierw patrzymy na odrzucaną część.',
  'round.nothing': 'Odrzucamy same zera, więc nic nie tracimy i nie ma czego zaokrąglać.',
  'round.below-half':
    'Pierwsza odrzucana cyfra to {first}, więc odrzucamy mniej niż połowę. Zachowane cyfry się nie zmieniają.',
  'round.above-half':
    'Pierwsza odrzucana cyfra to {first}, więc odrzucamy więcej niż połowę. Do ostatniej zachowanej cyfry dodajemy 1.',
  'round.just-above-half':
    'Odrzucamy cyfrę {first} i coś jeszcze za nią, czyli ponad połowę. Do ostatniej zachowanej cyfry dodajemy 1.',
  'round.tie-half-up':
    'Odrzucamy samą cyfrę {first}, czyli dokładnie połowę. Połówki zaokrąglamy od zera, więc do ostatniej zachowanej cyfry dodajemy 1.',
  'round.tie-half-down':
    'Odrzucamy samą cyfrę {first}, czyli dokładnie połowę. Połówki zaokrąglamy w stronę zera, więc zachowane cyfry się nie zmieniają.',
  'round.tie-odd':
    'Odrzucamy samą cyfrę {first}, czyli dokładnie połowę. Ostatnia zachowana cyfra jest nieparzysta, więc dodajemy 1, żeby była parzysta.',
  'round.tie-even':
    'Odrzucamy samą cyfrę {first}, czyli dokładnie połowę. Ostatnia zachowana cyfra już jest parzysta, więc zostaje.',
  'round.up':
    'Zaokrąglamy od zera, a odrzucana część nie jest zerem. Do ostatniej zachowanej cyfry dodajemy 1.',
  'round.down': 'Zaokrąglamy w stronę zera, więc cokolwiek odrzucimy, zachowane cyfry się nie zmienią.',
  'round.ceiling-away':
    'Zaokrąglamy w stronę +∞, a obcięcie zmniejszyłoby tę liczbę. Do ostatniej zachowanej cyfry dodajemy 1.',
  'round.ceiling-back':
    'Zaokrąglamy w stronę +∞, a samo obcięcie już zwiększa liczbę ujemną. Zachowane cyfry się nie zmieniają.',
  'round.floor-away':
    'Zaokrąglamy w stronę −∞, a obcięcie zwiększyłoby liczbę ujemną. Do ostatniej zachowanej cyfry dodajemy 1.',
  'round.floor-back':
    'Zaokrąglamy w stronę −∞, a samo obcięcie już zmniejsza tę liczbę. Zachowane cyfry się nie zmieniają.',
  'round.cut':
    'Odcinamy {cut|one=ostatnią cyfrę|few=ostatnie # cyfry|many=ostatnich # cyfr|other=ostatnich # cyfr} i zostaje {result}.',
  'round.cut-whole':
    'Odcinamy {cut|one=ostatnią cyfrę|few=ostatnie # cyfry|many=ostatnich # cyfr|other=ostatnich # cyfr}. Miejsca przed przecinkiem wypełniamy zerami: {result}.',
  'round.far': 'Liczba {x} leży daleko poniżej ostatniego zachowanego rzędu, więc zaokrągla się do {result}.',
  'round.far-away':
    'Liczba {x} leży daleko poniżej ostatniego zachowanego rzędu, ale nie jest zerem, więc to zaokrąglenie daje {result}.',
} satisfies Record<keyof typeof english, string>;
