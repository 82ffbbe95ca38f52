import type { subtract as english } from '../en/subtract.ts';

export const subtract = {
  'option.subtract': 'Odejmowanie',
  'option.subtract.ripple': 'Pożyczanie zawczasu',
  'option.subtract.borrow': 'Pożyczka do oddania',
  'option.subtract.equal-additions': 'Równe dodawanie',
  'option.subtract.two-pass': 'Dwa przebiegi',

  'subtract.start': 'Odejmujemy {b} od {a} kolumna po kolumnie, zaczynając od prawej.',
  'subtract.column': '{place}: {x} − {y} = {digit}.',
  'subtract.alone': '{place}: od {x} nic nie odejmujemy. Piszemy {digit}.',

  'subtract-ripple.short': '{place}: od {x} nie da się odjąć {y}, więc pożyczamy z sąsiedniej kolumny.',
  'subtract-ripple.short-zero':
    '{place}: od {x} nie da się odjąć {y}, a w sąsiedniej kolumnie jest zero. Szukamy pożyczki dalej w lewo.',
  'subtract-ripple.borrow':
    'Pożyczamy {one} {from}, zostaje tam {lent}. Ta pożyczka to {worth} {the}, więc mamy {had} + {worth} = {received}.',

  'two-pass.start-subtract':
    'Od kopii liczby {a} odejmujemy kolejne kolumny liczby {b}. Pożyczki mogą poczekać.',
  'two-pass.too-little':
    '{place}: {x} − {y} = {t}. {wide|1=Komórka|other=Cyfra} nie może być ujemna, ale na razie tak zostawiamy.',
  'two-pass.settle-subtract':
    'Pierwszy przebieg za nami. Teraz porządkujemy kolumny od prawej, bo po pożyczce może zabraknąć w następnej.',
  'two-pass.borrow':
    '{place}: {t} to mniej niż zero. Pożyczamy {one} {from}, zostaje tam {next}. Tu pożyczka jest warta {base} i mamy {t} + {base} = {digit}.',

  'subtract-equal-additions.give':
    '{place}: od {x} nie da się odjąć {below}. Dodajemy {ten} na górze i {one} na dole, {the}. Są warte tyle samo, więc różnica się nie zmienia.',
  'subtract-equal-additions.column': '{place}: {sum} = {digit}.',

  'subtract-borrow.pay': '{place}: oddajemy pożyczkę. {sum} = {t}.',
  'subtract-borrow.short': '{place}: {sum} = {t}, czyli mniej niż zero.',
  'subtract-borrow.pay-short': '{place}: oddajemy pożyczkę. {sum} = {t}, czyli znów mniej niż zero.',
  'subtract-borrow.borrow':
    'Pożyczamy {one} {from} i zaraz oddamy. Tu pożyczka jest warta {base}, więc {t} + {base} = {digit}. Piszemy {digit}.',
} satisfies Record<keyof typeof english, string>;
