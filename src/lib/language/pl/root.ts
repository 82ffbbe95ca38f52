import type { root as english } from '../en/root.ts';

export const root = {
  'option.root': 'Pierwiastkowanie',
  'option.root.digits': 'Cyfra po cyfrze',
  'option.root.newton': 'Metoda Newtona',

  'error.root-rational':
    'Większość pierwiastków nie jest ułamkami zwykłymi, więc w tym trybie ich nie ma. Wybierz tryb dziesiętny.',
  'error.root-degree': 'Stopień pierwiastka musi być dodatnią liczbą całkowitą, np. root(27; 3).',
  'error.even-root':
    'Liczba ujemna nie ma pierwiastka kwadratowego ani innego stopnia parzystego, bo parzysta potęga nigdy nie jest ujemna. Zmień znak.',

  'note.unfit.root': 'Stopień tego pierwiastka jest za wysoki dla metody „{method}”, więc użyto logarytmów.',

  'shortcut.first-root': 'Pierwiastek stopnia 1 to ta sama liczba: {result}.',

  'root.sign':
    'Nieparzysta potęga zachowuje znak, więc pierwiastek z {a} jest ujemny. Pierwiastkujemy wartość bezwzględną.',
  'root.exact': 'Cyfry liczby {a} tworzą pełną potęgę, więc pierwiastek jest dokładny: {power} = {a}.',
  'root.move-point':
    'Przesunięcie przecinka o {n|one=# miejsce|few=# miejsca|many=# miejsc|other=# miejsc} przesuwa go w pierwiastku o jedno. Przesuwamy go więc o {places|one=# miejsce|few=# miejsca|many=# miejsc|other=# miejsc} i pierwiastkujemy {a}.',
  'root.move-back':
    'Teraz cofamy przecinek w pierwiastku o {places|one=# miejsce|few=# miejsca|many=# miejsc|other=# miejsc}: {result}.',
  'root.pairs':
    'Pierwiastek to bok kwadratu o polu {a}. Dzielimy cyfry na pary tak, by jedna kończyła się na jednościach: każda para daje jedną cyfrę boku.',
  'root.groups':
    'Dzielimy cyfry liczby {a} na grupy po {n}, w obie strony od przecinka. Każda grupa daje jedną cyfrę pierwiastka.',
  'root.bring-pair':
    'Każdą kratkę tniemy na {base} {times} {base} mniejszych. Bok {root} to teraz {side}, a pozostałe pole zyskuje dwie cyfry: z następną parą wynosi {rest}.',
  'root.bring-group': 'Spisujemy następną grupę i mamy {rest}.',
  'root.first':
    'Szukamy największej cyfry, której {n|2=kwadrat|3=sześcian|one=potęga o wykładniku #|few=potęga o wykładniku #|many=potęga o wykładniku #|other=potęga o wykładniku #} mieści się w {rest}. Sprawdzamy {d}.',
  'root.first-square':
    'Zaczynamy od samego pola {rest}. Szukamy największego kwadratu o całkowitym boku, który się w nim mieści. Sprawdzamy bok {d}.',
  'root.estimate-square':
    'Powiększamy kwadrat o pas w kształcie L. Każde ramię ma długość {side}, razem {slope}. Dzielenie {rest} przez tę liczbę podpowiada szerokość {d}.',
  'root.estimate':
    'Każda jednostka nowej cyfry zwiększa potęgę co najmniej o {slope}. Dzielenie {rest} przez tę liczbę podpowiada cyfrę {d}.',
  'root.zero':
    'Nawet cyfra 1 zwiększyłaby {n|2=kwadrat|3=sześcian|one=potęgę|few=potęgę|many=potęgę|other=potęgę} o więcej niż {rest}, więc ta cyfra to 0.',
  'root.zero-square': 'Nawet L o szerokości 1 potrzebuje więcej niż pozostałe {rest}, więc ta cyfra to 0.',
  'root.fits':
    'Z tą cyfrą {n|2=kwadrat|3=sześcian|one=potęga|few=potęga|many=potęga|other=potęga} rośnie o {sum} = {taken}, a to mieści się w {rest}.',
  'root.fits-square':
    'Razem z narożnikiem L ma długość {slope} + {d} = {length}. Jego pole to {sum} = {taken}, a to mieści się w {rest}.',
  'root.over':
    'Z tą cyfrą {n|2=kwadrat|3=sześcian|one=potęga|few=potęga|many=potęga|other=potęga} rośnie o {sum} = {taken}, a to więcej niż {rest}. Schodzimy do {next}.',
  'root.over-square':
    'Razem z narożnikiem L ma długość {length}. Jego pole to {sum} = {taken}, a to więcej niż pozostałe {rest}. Schodzimy do {next}.',
  'root.first-fits': '{sum} = {taken}, a to mieści się w {rest}.',
  'root.subtract':
    'Dopisujemy {d} do pierwiastka i odejmujemy to, co zużyliśmy: {original} − {taken} = {rest}.',
  'root.subtract-square':
    'Dopisujemy {d} do pierwiastka: bok liczony w kratkach to teraz {root}. Odejmujemy zużyte pole: {original} − {taken} = {rest}.',
  'root.done-exact':
    'Nie ma reszty, a do spisania zostały same zera, więc pierwiastek to dokładnie {result}.',
  'root.done-cut': 'Tyle cyfr wystarczy. Została reszta, więc pierwiastek leży między {result} a {next}.',
  'view.square.area': 'pole do wypełnienia: {area}',
  'view.square.left': 'pozostałe pole: {area}',
  'view.square.length': 'długość: {sum}',
  'view.square.strip': 'pole: {sum}',
  'view.square.widened': 'L nie jest w skali',

  'root-newton.start-square':
    'Zaczynamy od {guess}. Jeśli przybliżenie jest za duże, to {a} podzielone przez nie daje za mało, więc ich średnia jest lepsza.',
  'root-newton.start':
    'Zaczynamy od {guess}. Pierwiastek to jeden z {n} równych czynników liczby {a}. Za wszystkie poza jednym bierzemy przybliżenie, ostatni znajdujemy dzieleniem i liczymy średnią.',
  'root-newton.partner':
    'Pierwiastek leży między przybliżeniem {guess} a ilorazem {partner}. Liczymy średnią czynników.',
  'root-newton.guess':
    'Nowe przybliżenie to {guess}. Każda runda mniej więcej podwaja liczbę poprawnych cyfr.',
  'root-newton.test':
    'Żeby sprawdzić {guess}, podnosimy tę liczbę do {n|2=kwadratu|3=sześcianu|one=potęgi #|few=potęgi #|many=potęgi #|other=potęgi #} i porównujemy.',
  'root-newton.exact': 'To dokładnie {a}, więc pierwiastek wynosi dokładnie {guess}.',
  'root-newton.below':
    'To mniej niż {a}. Średnia nigdy nie jest za mała, więc wszystkie cyfry {guess} są poprawne. Pierwiastek ma dalsze cyfry, które odcinamy.',
  'root-newton.more': 'To nie jest {a}, więc pierwiastek ma jeszcze dalsze cyfry.',
  'root-newton.above': 'To wciąż więcej niż {a}, więc {guess} to za dużo. Robimy kolejną rundę.',
} satisfies Record<keyof typeof english, string>;
