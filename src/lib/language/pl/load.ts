import type { load as english } from '../en/load.ts';

export const load = {
  'option.load': 'Wczytywanie',
  'option.load.text': 'Z tekstu',
  'option.load.integer': 'Z liczby maszynowej',
  'option.load.copy': 'Z kopii innej liczby',

  'load.radix': 'Liczba {typed} jest zapisana przy podstawie {radix}. Dziesiętnie to {text}.',
  'load.sign': 'Minus nie jest cyfrą, więc nie dostaje komórki. Zapamiętujemy go we fladze.',
  'load.point':
    'Przecinek nie dostaje komórki. Wczytujemy {text} jako liczbę całkowitą i zapamiętujemy {places|one=# miejsce|few=# miejsca|many=# miejsc|other=# miejsc} po przecinku.',
  'load.exponent':
    'Wczytujemy tylko cyfry {text} i zapamiętujemy, że za nimi {zeros|one=stoi jedno zero|few=stoją # zera|many=stoi # zer|other=stoi # zer}.',
  'load.pad':
    'Przecinek musi wypaść między komórkami, więc dopisujemy na końcu {zeros|one=jedno zero|few=# zera|many=# zer|other=# zer}: {text}.',
  'load.loaded': 'Razem z tym, co zapamiętaliśmy, te komórki oznaczają {a}.',
  'load.text':
    '„{text}” to na razie tylko znaki. Zamieniamy je na cyfry, zaczynając od ostatniego: to jedności.',
  'load.text-wide':
    '„{text}” to na razie tylko znaki. Tniemy je na komórki po {width}, zaczynając od końca, gdzie są jedności.',
  'load.character':
    'Znak „{piece}” ma kod {code}. Kody cyfr zaczynają się od 48, a {code} − 48 = {cell}. Zapisujemy {cell} {the}.',
  'load.piece':
    'Odcinamy „{piece}”. Każdy kod minus 48 to cyfra, a razem dają liczbę {cell}. Zapisujemy ją {the}.',
  'load.piece-zeros':
    'Odcinamy „{piece}”. Komórka przechowuje liczbę, a nie znaki, więc zera z przodu znikają. Zapisujemy {cell} {the}.',
  'load.integer':
    '{n} mieści się w liczbie maszynowej. Dzieląc przez {base}, oddzielamy kolejne komórki, od jedności.',
  'load.peel': '{n} = {left} {times} {base} + {digit}. Resztę {digit} zapisujemy {the}.',
  'load.go-on': 'Dalej dzielimy {left}.',
  'load.nothing-left': 'Nic nie zostało, więc to był najwyższy rząd.',
  'load.copy':
    'Kopia liczby {a} potrzebuje własnych komórek, bo inaczej zmiana jednej liczby zmieniłaby obie.',
  'load.copy-cell': '{place}: kopiujemy {digit}.',

  'note.unfit.load':
    'Liczba maszynowa mieści tu najwyżej {most|one=# cyfrę|few=# cyfry|many=# cyfr|other=# cyfr}, więc dłuższą liczbę wczytano z tekstu.',
} satisfies Record<keyof typeof english, string>;
