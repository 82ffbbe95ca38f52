import type { add as english } from '../en/add.ts';

export const add = {
  'option.add': 'Dodawanie',
  'option.add.carry': 'Przenoszenie na bieżąco',
  'option.add.two-pass': 'Dwa przebiegi',

  'add.start': 'Dodajemy {a} i {b} kolumna po kolumnie. Zaczynamy od prawej, bo przeniesienia idą w lewo.',
  'add-stacked.start':
    'Zapisujemy wszystkie liczby ({rows}) jedną pod drugą, rząd pod rzędem. Dodajemy całą kolumnę naraz, zaczynając od prawej.',

  'two-pass.start-add':
    'Do kopii liczby {a} dodajemy kolejne kolumny liczby {b}. Przeniesienia mogą poczekać.',
  'two-pass.add': '{place}: {x} + {y} = {t}.',
  'two-pass.too-much':
    '{place}: {x} + {y} = {t}. To za dużo na jedną {wide|1=komórkę|other=cyfrę}, ale na razie tak zostawiamy.',
  'two-pass.settle-add':
    'Pierwszy przebieg za nami. Teraz porządkujemy kolumny od prawej, bo przeniesienie może przepełnić następną.',
  'two-pass.carry':
    '{place}: {t} = {base} + {digit}. Zostawiamy {digit}, a {one} przenosimy {to}, gdzie będzie {next}.',
} satisfies Record<keyof typeof english, string>;
