import type { storage as english } from '../en/storage.ts';

export const storage = {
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

  'print.start':
    'Teraz wypisujemy {digits}. Liczby czyta się od najwyższego rzędu, więc zaczynamy od najstarszej komórki.',
  'print.digit': '{place}: {cell} + 48 = {code}, a to kod znaku „{piece}”. Wypisujemy go.',
  'print.top': 'W najstarszej komórce jest {cell}. Wypisujemy to bez zer z przodu.',
  'print.cell':
    '{place}: {cell} wypełnia {width|one=# znak|few=wszystkie # znaki|many=wszystkie # znaków|other=wszystkie # znaków}. Wypisujemy „{piece}”.',
  'print.padded':
    '{place}: {cell} musi zająć {width|one=# znak|few=# znaki|many=# znaków|other=# znaków}, bo inaczej wcześniejsze cyfry zmieniłyby rząd. Wypisujemy „{piece}”.',
  'print.point': 'Wstawiamy przecinek w zapamiętane miejsce: {text}.',
  'print.trim': 'Odliczamy miejsca do przecinka i pomijamy końcowe zera, bo nic nie zmieniają: {text}.',
  'print.sign': 'Flaga mówi, że liczba jest ujemna, więc z przodu stawiamy minus: {text}.',

  'convert.typed': 'Przy podstawie {base} liczba {text} ma zapis {a}.',
  'convert.in':
    'Żeby zapisać {text} przy podstawie {base}, dzielimy raz po raz przez {base}. Reszty to kolejne cyfry, od jedności.',
  'convert.out':
    'Wracamy do systemu dziesiętnego. Czytamy {a} od lewej: z każdą nową cyfrą wszystkie poprzednie są warte {base} razy więcej.',
  'convert.top': 'Zaczynamy od pierwszej cyfry, czyli {digit}.',
  'convert.next': 'Następna cyfra to {digit}, więc {before} {times} {base} + {value} = {after}.',
  'convert.long':
    'Ta liczba jest za długa, by zamieniać ją cyfra po cyfrze, więc zamieniamy krótkie części i je łączymy. {text} to {a}.',
  'convert.result': 'Przy podstawie {base} to {result}.',

  'storage.text': 'tekst',
  'storage.code': 'kod',
  'storage.cell': 'komórka',
  'storage.copy': 'kopia',
  'storage.typed': 'Wpisano: {typed}',
  'storage.negative': 'Znak: minus',
  'storage.digits': 'Cyfry: {text}',
  'storage.places': 'Po przecinku: {count}',
  'storage.zeros': 'Zera na końcu: {count}',

  'note.unfit.load':
    'Liczba maszynowa mieści tu najwyżej {most|one=# cyfrę|few=# cyfry|many=# cyfr|other=# cyfr}, więc dłuższą liczbę wczytano z tekstu.',
} satisfies Record<keyof typeof english, string>;
