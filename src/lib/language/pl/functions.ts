import type { functions as english } from '../en/functions.ts';

export const functions = {
  'error.zero-to-negative':
    'Ujemny wykładnik oznacza dzielenie przez podstawę, a ta jest tu zerem. Zmień podstawę albo wykładnik.',
  'error.negative-exponent':
    'Ujemny wykładnik daje ułamek, a w tym trybie są tylko liczby całkowite. Wybierz tryb dziesiętny albo ułamki zwykłe.',
  'error.fractional-exponent':
    'Niecałkowity wykładnik oznacza pierwiastek, a w trybie ułamków zwykłych nie ma pierwiastków. Wybierz tryb dziesiętny.',
  'error.negative-base':
    'Liczbę ujemną można podnieść tylko do potęgi całkowitej. Pierwiastek stopnia nieparzystego wpisz tak: root(-8; 3).',
  'error.root-rational':
    'Większość pierwiastków nie jest ułamkami zwykłymi, więc w tym trybie ich nie ma. Wybierz tryb dziesiętny.',
  'error.root-degree': 'Stopień pierwiastka musi być dodatnią liczbą całkowitą, np. root(27; 3).',
  'error.even-root':
    'Liczba ujemna nie ma pierwiastka kwadratowego ani innego stopnia parzystego, bo parzysta potęga nigdy nie jest ujemna. Zmień znak.',
  'error.ln-domain':
    'Logarytm mają tylko liczby dodatnie, bo każda potęga liczby e jest dodatnia. Zmień liczbę.',
  'error.endless-integer':
    'Cyfry {name} ciągną się bez końca, a w tym trybie są tylko liczby całkowite. Wybierz tryb dziesiętny.',
  'error.endless-rational':
    'Cyfry {name} ciągną się bez końca i bez okresu, więc nie odda ich żaden ułamek zwykły. Wybierz tryb dziesiętny.',
  'error.factorial-whole':
    'Silnia wymaga liczby całkowitej. Iloczyn taki jak 2,5 · 1,5 · 0,5 wpisz jako falling(2,5).',
  'error.factorial-negative':
    'Liczba ujemna nie ma silni. Użyj nieujemnej liczby całkowitej albo wynieś minus przed nawias, np. -(3!).',
  'error.falling-domain':
    'Funkcja falling mnoży aż do ostatniego dodatniego czynnika, więc wymaga liczby dodatniej.',
  'error.gcd-whole':
    'Największy wspólny dzielnik mają tylko liczby całkowite. Najpierw je zaokrąglij, np. round(2,5; 0).',
  'error.round-places': 'Liczba miejsc musi być całkowita, np. round(3,14159; 2) lub round(1250; -2).',
  'error.limit-multiplications':
    'Liczba mnożeń przekroczyłaby limit, który wynosi {limit}. Użyj mniejszej liczby, a do potęgi szybkiego potęgowania.',
  'error.limit-function-work':
    'Liczba operacji na komórkach przekroczyłaby limit, który wynosi {limit}. Zmniejsz liczbę cyfr albo użyj większej podstawy lub szybszej metody.',

  'note.unfit.root': 'Stopień tego pierwiastka jest za wysoki dla metody „{method}”, więc użyto logarytmów.',

  'shortcut.zero-exponent': 'Wykładnik 0 oznacza brak czynników, a wtedy zostaje {result}.',
  'shortcut.first-power': 'Wykładnik 1 oznacza jeden czynnik, więc wynikiem jest ta sama liczba: {result}.',
  'shortcut.zero': 'Zero razy zero to wciąż zero, więc wynik to {result}.',
  'shortcut.one': 'Jeden razy jeden to wciąż jeden, więc wynik to {result}.',
  'shortcut.minus-one':
    'Każda para czynników −1 daje 1, więc ważna jest tylko parzystość. Wynik to {result}.',
  'shortcut.empty-product': 'Nie ma czego mnożyć, a iloczyn bez czynników to {result}.',
  'shortcut.one-factor': 'Następny czynnik nie byłby dodatni, więc jest tylko jeden: {result}.',
  'shortcut.first-root': 'Pierwiastek stopnia 1 to ta sama liczba: {result}.',
  'shortcut.below-two': 'Już 2 do tej potęgi to za dużo, więc część całkowita pierwiastka to {result}.',
  'shortcut.ln-one': 'Liczba e do potęgi 0 daje 1, więc logarytm z 1 to {result}.',
  'shortcut.near-zero':
    'Wynik nie jest zerem, ale jest o wiele za mały, by sięgnąć ostatniego zachowanego miejsca. Zaokrągla się do {result}.',
  'shortcut.near-one':
    'Wartość bezwzględna wyniku różni się od 1 dopiero daleko za ostatnią zachowaną cyfrą, więc ważne jest tylko, po której stronie leży. Po zaokrągleniu mamy {result}.',
  'shortcut.nothing-to-cut': 'Za tym miejscem nie ma już cyfr, więc zostaje {result}.',

  'settle.alike':
    'Dokładna wartość leży między {low} a {high}. Obie liczby zaokrąglają się do {result}, więc błąd rachunku nie zmieni wyniku.',
  'settle.apart':
    'Dokładna wartość leży między {low} a {high}, a te liczby zaokrąglają się różnie. Nie da się rozstrzygnąć, więc liczymy od nowa z większą liczbą cyfr.',

  'power.reciprocal':
    'Ujemny wykładnik oznacza dzielenie. Najpierw obliczamy {power}, potem dzielimy 1 przez wynik.',
  'power.fraction': 'Potęgując ułamek, podnosimy do potęgi osobno licznik i mianownik.',
  'power.flip': 'Ujemny wykładnik odwraca {a}. Potem podnosimy do potęgi osobno licznik i mianownik.',
  'power.exact-root':
    'Wykładnik to ułamek {p}/{q}, a pierwiastek stopnia {q} to dokładnie {root}. Wynik to zatem {power}.',

  'squaring.start':
    'Wykładnik {n} to dwójkowo {bits}. Pierwszy bit oznacza samą liczbę {a}. Dla każdego następnego podnosimy do kwadratu, co podwaja wykładnik.',
  'squaring.bit':
    'Na razie mamy {power}. Dla następnego bitu podnosimy to do kwadratu, co podwaja wykładnik do {next}.',
  'squaring.one':
    'Ten bit to 1, więc jeszcze raz mnożymy przez {a}. Wykładnik rośnie z {exponent} do {next}.',
  'squaring.saved':
    'Wykonaliśmy {count|one=# mnożenie|few=# mnożenia|many=# mnożeń|other=# mnożeń}, a licząc czynnik po czynniku, wykonalibyśmy {slow}.',

  'power.so-far': 'Zatem {power} = {result}.',
  'power.kept': 'Przy zachowanych cyfrach {power} daje {result}.',
  'power.repeated':
    'W potędze {power} czynnik {a} występuje {n|one=raz|few=# razy|many=# razy|other=# razy}. Zaczynamy od jednego i mnożymy kolejno przez pozostałe.',
  'power.repeated-divide':
    'Ujemny wykładnik oznacza dzielenie. Zaczynamy od jedynki i dzielimy ją {n|one=raz|few=# razy|many=# razy|other=# razy} przez {a}.',

  'logarithm.plan-multiply':
    'Tej potęgi nie da się obliczyć samym mnożeniem, ale logarytm zamienia ją w iloczyn. Najpierw obliczamy logarytm z {a}.',
  'logarithm.plan-divide':
    'Ten pierwiastek ma za wysoki stopień, by liczyć go wprost, ale logarytm zamienia go w dzielenie. Najpierw obliczamy logarytm z {a}.',
  'logarithm.multiply': 'Logarytm z {a} to około {ln}. Logarytm potęgi otrzymamy, mnożąc go przez {b}.',
  'logarithm.divide': 'Logarytm z {a} to około {ln}. Logarytm pierwiastka otrzymamy, dzieląc go przez {b}.',
  'logarithm.exponent': 'Logarytm wyniku to {t}, więc wynik to e do tej potęgi.',

  'factorial.start':
    '{n}! to iloczyn liczb naturalnych od 1 do {n}. Zaczynamy od 1 i mnożymy kolejno przez każdą z nich.',

  'falling.start':
    'Zaczynamy od {a}. Każdy czynnik jest o 1 mniejszy od poprzedniego, a dodatnich mamy {count}. Mnożymy od lewej.',
  'falling.product': 'Iloczyn pierwszych {count} czynników to {result}.',

  'round.count':
    'Te cyfry nie pokazują miejsc dziesiętnych, więc dzielimy, by policzyć, ile całych jednostek {unit} mieści wartość bezwzględna liczby {a}.',
  'round.left-nothing': 'Nie ma reszty, więc liczba jednostek to nadal {kept}.',
  'round.left-below-half':
    'Zostaje mniej niż pół jednostki. Przy tym zaokrąglaniu liczba jednostek to {kept}.',
  'round.left-half': 'Zostaje dokładnie pół jednostki. Przy tym zaokrąglaniu liczba jednostek to {kept}.',
  'round.left-above-half':
    'Zostaje więcej niż pół jednostki. Przy tym zaokrąglaniu liczba jednostek to {kept}.',

  'root.sign':
    'Nieparzysta potęga zachowuje znak, więc pierwiastek z {a} jest ujemny. Pierwiastkujemy wartość bezwzględną.',
  'root.exact': 'Cyfry liczby {a} tworzą pełną potęgę, więc pierwiastek jest dokładny: {power} = {a}.',
  'root.move-point':
    'Przesunięcie przecinka o {n|one=# miejsce|few=# miejsca|many=# miejsc|other=# miejsc} przesuwa go w pierwiastku o jedno. Przesuwamy go więc o {places|one=# miejsce|few=# miejsca|many=# miejsc|other=# miejsc} i pierwiastkujemy {a}.',
  'root.move-back':
    'Teraz cofamy przecinek w pierwiastku o {places|one=# miejsce|few=# miejsca|many=# miejsc|other=# miejsc}: {result}.',
  'root.pairs':
    'Dzielimy cyfry liczby {a} na pary, w obie strony od przecinka. Kwadrat jest około dwa razy dłuższy od liczby, więc każda para daje jedną cyfrę pierwiastka.',
  'root.groups':
    'Dzielimy cyfry liczby {a} na grupy po {n}, w obie strony od przecinka. Każda grupa daje jedną cyfrę pierwiastka.',
  'root.bring-pair': 'Spisujemy następną parę i mamy {rest}.',
  'root.bring-group': 'Spisujemy następną grupę i mamy {rest}.',
  'root.first':
    'Szukamy największej cyfry, której {n|2=kwadrat|3=sześcian|one=potęga o wykładniku #|few=potęga o wykładniku #|many=potęga o wykładniku #|other=potęga o wykładniku #} mieści się w {rest}. Sprawdzamy {d}.',
  'root.estimate-square':
    'Podwajamy dotychczasowy pierwiastek, {root}, i zostawiamy miejsce na nową cyfrę: {slope}. Dzielenie {rest} przez tę liczbę podpowiada cyfrę {d}.',
  'root.estimate':
    'Każda jednostka nowej cyfry zwiększa potęgę co najmniej o {slope}. Dzielenie {rest} przez tę liczbę podpowiada cyfrę {d}.',
  'root.zero':
    'Nawet cyfra 1 zwiększyłaby {n|2=kwadrat|3=sześcian|one=potęgę|few=potęgę|many=potęgę|other=potęgę} o więcej niż {rest}, więc ta cyfra to 0.',
  'root.fits':
    'Z tą cyfrą {n|2=kwadrat|3=sześcian|one=potęga|few=potęga|many=potęga|other=potęga} rośnie o {sum} = {taken}, a to mieści się w {rest}.',
  'root.over':
    'Z tą cyfrą {n|2=kwadrat|3=sześcian|one=potęga|few=potęga|many=potęga|other=potęga} rośnie o {sum} = {taken}, a to więcej niż {rest}. Schodzimy do {next}.',
  'root.first-fits': '{sum} = {taken}, a to mieści się w {rest}.',
  'root.subtract':
    'Dopisujemy {d} do pierwiastka i odejmujemy to, co zużyliśmy: {original} − {taken} = {rest}.',
  'root.done-exact':
    'Nie ma reszty, a do spisania zostały same zera, więc pierwiastek to dokładnie {result}.',
  'root.done-cut': 'Tyle cyfr wystarczy. Została reszta, więc pierwiastek jest trochę większy niż {result}.',

  'newton.start-square':
    'Zaczynamy od {guess}. Jeśli przybliżenie jest za duże, to {a} podzielone przez nie daje za mało, więc ich średnia jest lepsza.',
  'newton.start':
    'Zaczynamy od {guess}. Pierwiastek to jeden z {n} równych czynników liczby {a}. Za wszystkie poza jednym bierzemy przybliżenie, ostatni znajdujemy dzieleniem i liczymy średnią.',
  'newton.partner':
    'Pierwiastek leży między przybliżeniem {guess} a ilorazem {partner}. Liczymy średnią czynników.',
  'newton.guess': 'Nowe przybliżenie to {guess}. Każda runda mniej więcej podwaja liczbę poprawnych cyfr.',
  'newton.test':
    'Żeby sprawdzić {guess}, podnosimy tę liczbę do {n|2=kwadratu|3=sześcianu|one=potęgi #|few=potęgi #|many=potęgi #|other=potęgi #} i porównujemy.',
  'newton.exact': 'To dokładnie {a}, więc pierwiastek wynosi dokładnie {guess}.',
  'newton.below':
    'To mniej niż {a}. Średnia nigdy nie jest za mała, więc wszystkie cyfry {guess} są poprawne, a pierwiastek jest trochę większy.',
  'newton.more': 'To nie jest {a}, więc pierwiastek ma jeszcze dalsze cyfry.',
  'newton.above': 'To wciąż więcej niż {a}, więc {guess} to za dużo. Robimy kolejną rundę.',

  'series.next-term': 'Następny wyraz to {term}.',
  'series.term':
    'Suma wynosi teraz {sum}. Dalsze wyrazy są za małe, by zmienić jej {settled|one=pierwszą cyfrę|few=pierwsze # cyfry|many=pierwszych # cyfr|other=pierwszych # cyfr}.',
  'series.early': 'Suma wynosi teraz {sum}. Dalsze wyrazy mogą jeszcze zmienić każdą jej cyfrę.',
  'series.last':
    'Ten wyraz jest za mały, by sięgnąć ostatniego miejsca, i wszystkie dalsze też. Suma to nadal {sum}.',

  'e.start':
    'e to 1 + 1/1! + 1/2! + 1/3! + … Sumę trzymamy jako jeden ułamek, żeby po drodze nic nie zaokrąglać. Na początku to 1/1.',
  'e.numerator':
    'Żeby zapisać sumę z mianownikiem {i}!, pomnożyliśmy licznik przez {i} i dodaliśmy 1 za nowy wyraz: {numerator}. Teraz mnożymy też mianownik.',
  'e.term':
    'Suma do 1/{i}! to {numerator}/{denominator}, czyli około {sum}. {settled|0=Żadna cyfra nie jest jeszcze pewna|one=Pierwsza cyfra jest pewna|few=Pierwsze # cyfry są pewne|many=Pierwszych # cyfr jest pewnych|other=Pierwszych # cyfr jest pewnych}.',
  'e.long-term':
    'Suma do 1/{i}! to około {sum}. {settled|one=Pierwsza cyfra jest pewna|few=Pierwsze # cyfry są pewne|many=Pierwszych # cyfr jest pewnych|other=Pierwszych # cyfr jest pewnych}.',
  'e.divide':
    'Wszystkie dalsze wyrazy dają razem mniej niż jedynkę na {places}. miejscu po przecinku. Kończymy więc i dzielimy, tylko ten jeden raz.',

  'pi.plan':
    'Według wzoru Machina π to 16 arctg(1/5) − 4 arctg(1/239). Każdy arcus tangens to szereg o szybko malejących wyrazach.',
  'pi.start':
    'Szereg dla {c} arctg(1/{q}) zaczyna się od {sum}. Dzielimy to raz po raz przez {square}, wyniki dzielimy przez 3, 5, 7… i na zmianę odejmujemy i dodajemy.',
  'pi.combine': 'Sumy obu szeregów to {a} i {b}. Ich różnica to π.',

  'exp.halve':
    'Szereg jest szybki tylko dla małego wykładnika. Dlatego wykładnik {a} dzielimy {halvings|one=raz|few=# razy|many=# razy|other=# razy} na pół, a potem nadrobimy to podnoszeniem do kwadratu.',
  'exp.start':
    'Sumujemy 1 + r + r²/2! + r³/3! + …, gdzie r to {r}. Każdy wyraz to poprzedni pomnożony przez r i podzielony przez swój numer.',
  'exp.undo':
    'Kwadrat podwaja wykładnik, więc cofamy dzielenie na pół: liczbę {sum} podnosimy {halvings|one=raz|few=# razy|many=# razy|other=# razy} do kwadratu.',
  'exp.square': 'Po podniesieniu do kwadratu ({i} z {halvings}) mamy {sum}.',

  'ln.root':
    'Szereg jest szybki tylko w pobliżu 1. Pierwiastek kwadratowy leży bliżej, a jego logarytm jest po prostu o połowę mniejszy. Pierwiastek z {original} to około {y}.',
  'ln.ratio':
    'Szereg składa się z potęg u. Żeby obliczyć u, dzielimy liczbę o 1 mniejszą od {y} przez liczbę o 1 większą.',
  'ln.start': 'Sumujemy u + u³/3 + u⁵/5 + …, gdzie u to {u}. Każda potęga to poprzednia pomnożona przez u².',
  'ln.double':
    'Szereg daje połowę logarytmu, więc ją podwajamy{roots|0=|one=, a potem jeszcze raz za pierwiastek|few=, a potem jeszcze raz za każdy z # pierwiastków|many=, a potem jeszcze raz za każdy z # pierwiastków|other=, a potem jeszcze raz za każdy z # pierwiastków}.',

  'view.iterations': 'Iteracje',
  'view.iterations.settled': 'pewne cyfry są podkreślone',
  'view.iterations.guess': 'próba {i}',
  'view.iterations.squared': 'kwadrat',
  'view.iterations.bounds': 'Dokładna wartość to',
  'view.iterations.low': 'co najmniej',
  'view.iterations.high': 'najwyżej',
  'view.iterations.rounds': 'w zaokr.',
} satisfies Record<keyof typeof english, string>;
