import type { lab as english } from '../en/lab.ts';

export const lab = {
  'lab.title': '{page} · Longhand',
  'lab.about': 'Każda strona stawia jedno pytanie i odpowiada na nie pomiarami z Twojego komputera.',
  'lab.presets': 'Gotowe zestawy',
  'lab.run': 'Uruchom ponownie',
  'lab.cancelled': 'Anulowano. Widać tylko zakończone pomiary.',
  'lab.csv': 'Pobierz CSV',
  'lab.digits': 'Cyfry dziesiętne',
  'lab.plot': 'Wykres: „{y}” w zależności od „{x}”.',
  'lab.mistakes.question': 'Co idzie źle i dla jakich liczb?',
  'lab.mistakes.about':
    'Błędy, które naprawdę popełniają programy i uczniowie, każdy obok poprawnego rachunku.',
  'lab.cost.question': 'Ile kosztuje dłuższa liczba?',
  'lab.cost.about':
    'Czas, operacje na cyfrach i pamięć w zależności od długości, dla każdej metody, podstawy i struktury. Zobacz, gdzie Karacuba i FFT wyprzedzają metodę szkolną.',
  'lab.cost.preset.crossover': 'Szybsze mnożenie',
  'lab.cost.preset.operations': 'Cztery działania',
  'lab.cost.preset.division': 'Sposoby dzielenia',
  'lab.cost.preset.bases': 'Większe podstawy',
  'lab.cost.preset.layouts': 'Tablica czy lista',
  'lab.cost.preset.thousand': 'Po tysiąc razy',
  'lab.cost.choose': 'Wybierz metody, podstawy i struktury',
  'lab.cost.sizes': 'Długości',
  'lab.cost.sizes.growing': 'Podwajane',
  'lab.cost.sizes.pairs': 'Pięć par, każda tysiąc razy',
  'lab.cost.budget': 'Limit czasu pomiaru (ms)',
  'lab.cost.too-many': 'Wykres mieści {limit} linii, więc zmierzono tylko pierwsze {limit} z {count}.',
  'lab.cost.method': 'Metoda',
  'lab.cost.base': 'Podstawa {base}',
  'lab.cost.digits-of': 'Cyfry liczby {name}',
  'lab.cost.time': 'Czas (ms)',
  'lab.cost.time-thousand': 'Czas tysiąca powtórzeń (ms)',
  'lab.cost.slowest': 'Najdłuższy czas (ms)',
  'lab.cost.operations': 'Operacje na cyfrach',
  'lab.cost.reads': 'Odczyty',
  'lab.cost.writes': 'Zapisy',
  'lab.cost.allocations': 'Alokacje',
  'lab.cost.shifts': 'Przesunięte komórki',
  'lab.cost.bytes': 'Pamięć (bajty, szacunkowo)',
  'lab.cost.slope': 'nachylenie {slope}',
  'lab.cost.runs': 'Wszystkie pomiary',
  'lab.cost.time.at':
    'Na czas metoda „{fast}” wyprzedza metodę „{school}” przy około {digits|one=# cyfrze|few=# cyfrach|many=# cyfrach|other=# cyfrach}.',
  'lab.cost.time.between':
    'Na czas metoda „{fast}” wyprzedza metodę „{school}” gdzieś między długością {from} a {digits}.',
  'lab.cost.time.unclear':
    'Przy {digits|one=# cyfrze|few=# cyfrach|many=# cyfrach|other=# cyfrach} czasy metod „{fast}” i „{school}” nakładają się, więc nie widać, która jest szybsza.',
  'lab.cost.time.always':
    'Metoda „{fast}” jest szybsza niż „{school}” od pierwszej porównanej długości, czyli od {digits|one=# cyfry|few=# cyfr|many=# cyfr|other=# cyfr}.',
  'lab.cost.time.never':
    'Przy {digits|one=# cyfrze|few=# cyfrach|many=# cyfrach|other=# cyfrach} metoda „{fast}” nie wyprzedza jeszcze na czas metody „{school}”.',
  'lab.cost.operations.at':
    'Metoda „{fast}” wymaga mniej operacji na cyfrach niż „{school}” od około {digits|one=# cyfry|few=# cyfr|many=# cyfr|other=# cyfr}.',
  'lab.cost.operations.always':
    'Metoda „{fast}” wymaga mniej operacji na cyfrach niż „{school}” od pierwszej porównanej długości, czyli od {digits|one=# cyfry|few=# cyfr|many=# cyfr|other=# cyfr}.',
  'lab.cost.operations.never':
    'Przy {digits|one=# cyfrze|few=# cyfrach|many=# cyfrach|other=# cyfrach} metoda „{fast}” wciąż nie wymaga mniej operacji na cyfrach niż „{school}”.',
  'lab.cost.doubling':
    '{name}: przy dwa razy dłuższych liczbach liczba operacji na cyfrach mnoży się przez {factor}.',
  'lab.cost.fewest':
    'Przy {digits|one=# cyfrze|few=# cyfrach|many=# cyfrach|other=# cyfrach} najmniej operacji na cyfrach wymaga „{least}”: {low} wobec {high} dla „{most}”.',
  'lab.cost.pair':
    'Przy długościach {a} i {b} liczba operacji na cyfrach w jednym działaniu wynosi od {low} („{least}”) do {high} („{most}”).',
  'lab.cost.pair-alone':
    'Przy długościach {a} i {b} liczba operacji na cyfrach w jednym działaniu wynosi {low}.',
  'lab.cost.quickest':
    'Przy {digits|one=# cyfrze|few=# cyfrach|many=# cyfrach|other=# cyfrach} „{least}” zajmuje {low} ms, a „{most}” {high} ms.',
  'lab.cost.thousand':
    'Przy długościach {a} i {b} tysiąc powtórzeń trwa {low} ms („{least}”) oraz {high} ms („{most}”).',
  'lab.cost.thousand-alone': 'Przy długościach {a} i {b} tysiąc powtórzeń trwa {low} ms.',
  'lab.cost.most-bytes':
    'Przy {digits|one=# cyfrze|few=# cyfrach|many=# cyfrach|other=# cyfrach} najwięcej bajtów potrzebuje „{most}”: {high} wobec {low}.',
  'lab.cost.most-allocations': 'Najczęściej alokuje „{most}”: {high} wobec {low}.',
  'lab.cost.most-shifts': 'Najwięcej komórek przesuwa „{most}”: {high} wobec {low}.',
  'lab.cost.level': '{measure}: wszędzie {low}.',
  'lab.cost.unfit': 'Linia „{name}” się urywa: metoda nie pasuje do takich liczb albo do tej podstawy.',
  'lab.cost.slow': 'Linia „{name}” się urywa: tysiąc powtórzeń trwałoby za długo.',
  'lab.cost.unsteady':
    'Czasy są nierówne, więc komputer był pewnie zajęty. Uruchom ponownie, by je poprawić; liczby operacji się nie zmienią.',
  'lab.cost.how': 'Jak to mierzymy',
  'lab.cost.how-slope':
    'Nachylenie dopasowujemy do czterech najdłuższych pomiarów. Przy nachyleniu 1 dwa razy więcej cyfr kosztuje dwa razy tyle, przy nachyleniu 2 cztery razy tyle. Linia kończy się tam, gdzie pomiar przekroczył limit czasu.',
  'lab.cost.how-methods':
    'Splot to metoda szkolna z przenoszeniem odłożonym na koniec. Metoda Karacuby przekazuje mu liczby o długości do {leaf} komórek, więc porównujemy ją dopiero powyżej. Dzielenie wyznacza iloraz całkowity i resztę, więc kończy się od razu, gdy dzielnik jest dłuższy.',
  'lab.cost.how-counts':
    'Liczby dotyczą jednego wykonania. Operacja na cyfrze to jeden odczyt lub zapis komórki. Wliczamy dodawania w metodzie Karacuby i każdy motylek FFT, jako dwa odczyty i dwa zapisy. Przesunięcia liczymy osobno. Nie liczymy kopiowania całej liczby, zaglądania do jej najstarszej cyfry ani pojedynczych przebiegów FFT, które wczytują, przestawiają, mnożą i zaokrąglają punkty.',
  'lab.cost.how-time':
    'Czas mierzymy przy wyłączonym zliczaniu; zależy on od komputera i jego obciążenia. Pamięć szacujemy tylko dla argumentów i wyniku, tak jak przechowywałby je C++: 4 bajty na komórkę lub 24 na węzeł.',
  'lab.rounding.question': 'Ilu cyfrom można ufać?',
  'lab.rounding.about':
    'Jedno działanie z coraz większą dokładnością: stałoprzecinkowo, zmiennoprzecinkowo i w maszynowym typie double, z zaznaczonymi błędnymi cyframi.',
  'lab.rounding.preset.power': 'a^40 na 30 cyfrach',
  'lab.rounding.preset.falling': 'falling(a) na 30 cyfrach',
  'lab.rounding.preset.cancellation': 'Utrata cyfr znaczących',
  'lab.rounding.preset.order': 'Kolejność składników',
  'lab.rounding.preset.tenths': '0,1 + 0,2',
  'lab.rounding.versus': 'Drugi sposób (opcjonalnie)',
  'lab.rounding.double': 'Maszynowy double',
  'lab.rounding.reference': 'Wzorzec',
  'lab.rounding.precision': 'Dokładność',
  'lab.rounding.axis': 'Dokładność (cyfry lub miejsca)',
  'lab.rounding.value': 'Wartość',
  'lab.rounding.right': 'Poprawne cyfry',
  'lab.rounding.relative': 'Błąd względny',
  'lab.rounding.absolute': 'Błąd bezwzględny',
  'lab.rounding.tiny': 'za mały, by zmierzyć',
  'lab.rounding.float.right':
    'Zapis zmiennoprzecinkowy o {precision|one=# cyfrze|few=# cyfrach|many=# cyfrach|other=# cyfrach} {right|0=nie daje żadnej poprawnej|one=daje # poprawną|few=daje # poprawne|many=daje # poprawnych|other=daje # poprawnych}.',
  'lab.rounding.float.exact':
    'Dziesiętny zapis zmiennoprzecinkowy o {precision|one=# cyfrze|few=# cyfrach|many=# cyfrach|other=# cyfrach} daje wynik dokładny.',
  'lab.rounding.float.fails':
    'Zapis zmiennoprzecinkowy o {precision|one=# cyfrze|few=# cyfrach|many=# cyfrach|other=# cyfrach} nie daje wyniku.',
  'lab.rounding.versus.right':
    'Drugi sposób {right|0=nie daje żadnej poprawnej cyfry|one=daje # poprawną cyfrę|few=daje # poprawne cyfry|many=daje # poprawnych cyfr|other=daje # poprawnych cyfr}.',
  'lab.rounding.versus.exact': 'Drugi sposób daje wynik dokładny.',
  'lab.rounding.versus.fails': 'Drugi sposób nie daje wyniku.',
  'lab.rounding.double.right':
    'Dwójkowy typ double {right|0=nie daje żadnej poprawnej cyfry|one=daje # poprawną cyfrę|few=daje # poprawne cyfry|many=daje # poprawnych cyfr|other=daje # poprawnych cyfr}.',
  'lab.rounding.double.exact': 'Dwójkowy typ double daje wynik dokładny.',
  'lab.rounding.double.fails': 'Dwójkowy typ double nie daje wyniku.',
  'lab.rounding.lost':
    'Wychodzi {value}, jak zwykle w typie double po dzieleniu przez zero lub przekroczeniu około 1e308.',
  'lab.rounding.slow': 'Przerwano, bo trwa to za długo. Z mniejszymi liczbami pójdzie szybciej.',
  'lab.rounding.unsettled':
    'Wzorzec nie ustalił się mimo rosnącej dokładności; tak bywa, gdy dokładna wartość to zero. Traktuj te błędy ostrożnie.',
  'lab.rounding.how':
    'Cyfrę podkreślamy jako błędną, gdy błąd wynosi co najmniej jednostkę jej rzędu. Wzorzec ma 100 cyfr: pochodzi z dokładnych ułamków albo z dwóch dłuższych, zgodnych ze sobą obliczeń.',
  'lab.encodings.question': 'Jak liczba wygląda w pamięci?',
  'lab.encodings.about':
    'Jedna liczba w pięciu kodowaniach, bajt po bajcie, i to, co robią z nią typy 32- i 64-bitowe. W każdym prześledzisz dodawanie.',
  'lab.encodings.preset.billions': 'Ponad 32 bity',
  'lab.encodings.preset.year': 'Mała liczba',
  'lab.encodings.preset.negative': 'Poniżej zera',
  'lab.encodings.preset.huge': 'Ponad 64 bity',
  'lab.encodings.preset.tenth': 'Jedna dziesiąta',
  'lab.encodings.number': 'Liczba',
  'lab.encodings.too-long':
    'Ta liczba jest za długa, by pokazać ją bajt po bajcie. Użyj najwyżej {limit} cyfr.',
  'lab.encodings.sizes':
    'Liczba {value} zajmuje {characters|one=# bajt|few=# bajty|many=# bajtów|other=# bajtów} jako znaki, {packed} po spakowaniu i {binary} dwójkowo.',
  'lab.encodings.holders':
    '{count|0=Nie mieści się dokładnie w żadnym|6=Mieści się dokładnie w każdym|one=Mieści się dokładnie w jednym|few=Mieści się dokładnie w #|many=Mieści się dokładnie w #|other=Mieści się dokładnie w #} z sześciu typów maszynowych.',
  'lab.encodings.places':
    'Zapis niespakowany, spakowany i dwójkowy nie przechowują przecinka: program musi pamiętać, że za nim {places|one=stoi # cyfra|few=stoją # cyfry|many=stoi # cyfr|other=stoi # cyfr}.',
  'lab.encodings.bytes': 'Bajt po bajcie, od najstarszego',
  'lab.encodings.encoding': 'Kodowanie',
  'lab.encodings.size': 'Bajty',
  'lab.encodings.contents': 'Szesnastkowo',
  'lab.encodings.characters': 'Znaki',
  'lab.encodings.characters.about': 'Kod cyfry to cyfra plus 48, czyli szesnastkowo plus 30.',
  'lab.encodings.unpacked': 'Dziesiętne niespakowane',
  'lab.encodings.unpacked.about': 'Jeden bajt na cyfrę. D w ostatnim bajcie oznacza minus.',
  'lab.encodings.packed': 'Dziesiętne spakowane',
  'lab.encodings.packed.about': 'Jedna cyfra na półbajt. Ostatni to znak: C to plus, D to minus.',
  'lab.encodings.binary': 'Dwójkowe',
  'lab.encodings.binary.about': 'Kod uzupełnień do dwóch: najstarszy bit ma wagę ujemną.',
  'lab.encodings.floating': 'Zmiennoprzecinkowe',
  'lab.encodings.floating.about':
    'Typ double: bit znaku, 11 bitów wykładnika (podkreślone) i 52 bity mantysy.',
  'lab.encodings.inexact': 'dokładne do 15 cyfr',
  'lab.encodings.types': 'W typach maszynowych',
  'lab.encodings.type': 'Typ',
  'lab.encodings.holds': 'Zawartość',
  'lab.encodings.fate': 'Co się stało',
  'lab.encodings.exact': 'Dokładnie',
  'lab.encodings.cut': 'Obcięty ułamek',
  'lab.encodings.wrapped': 'Zawinięcie',
  'lab.encodings.rounded': 'Zaokrąglenie',
  'lab.encodings.overflow': 'Przepełnienie',
  'lab.sum.title': 'Dodawanie krok po kroku',
  'lab.sum.first': 'Pierwsza liczba',
  'lab.sum.second': 'Druga liczba',
  'lab.sum.unfit':
    'Użyj dwóch liczb nieujemnych, które po wyrównaniu przecinków mają najwyżej po {limit} cyfr.',
  'lab.sum.start': 'Oto {x} i {y} tak, jak są zapisane w pamięci. Dodajemy od prawej.',
  'lab.sum.start-places':
    'Przesuwamy oba przecinki o {places|one=# miejsce|few=# miejsca|many=# miejsc|other=# miejsc} w prawo i dodajemy liczby całkowite {x} i {y}.',
  'lab.sum.done': 'Suma odczytana dziesiętnie to {sum}.',
  'lab.sum.decode':
    '{p} i {q} to kody, a nie cyfry. Od każdego odejmujemy 48, potem dodajemy: {x} + {y} + {carry} = {t}.',
  'lab.sum.decode-one':
    'Został tylko jeden kod, {p}. Odejmujemy od niego 48, potem dodajemy: {x} + {y} + {carry} = {t}.',
  'lab.sum.decode-none': 'Kody się skończyły, ale przeniesienie {carry} potrzebuje własnego znaku.',
  'lab.sum.encode': 'Dodajemy 48, żeby cyfra {sum} znów była znakiem: zapisujemy kod {code}.',
  'lab.sum.encode-carry':
    'Z {t} zostawiamy {sum}, a 1 przenosimy. Dodajemy 48, żeby powstał znak: zapisujemy kod {code}.',
  'lab.sum.byte': '{x} + {y} + {carry} = {sum}. Te bajty to same cyfry, więc zapisujemy wynik bez zmian.',
  'lab.sum.byte-carry':
    '{x} + {y} + {carry} = {t}. Bajt by to pomieścił, ale to nie cyfra: zostawiamy {sum}, a 1 przenosimy.',
  'lab.sum.nibble': '{x} + {y} + {carry} = {t}, dwójkowo {bits}. To cyfra, więc zostaje.',
  'lab.sum.nibble-over':
    '{x} + {y} + {carry} = {t}, dwójkowo {bits}. To nie cyfra: półbajt daje przeniesienie przy 16, a potrzebujemy go przy 10.',
  'lab.sum.six':
    'Dodajemy 6, żeby ominąć sześć nieużywanych kodów: {t} + 6 = {corrected}, czyli {bits}. Najstarszy bit przenosimy, a {sum} zostaje.',
  'lab.sum.bit': '{x} + {y} + {carry} = {sum}, a to mieści się w jednym bicie.',
  'lab.sum.bit-carry':
    '{x} + {y} + {carry} = {t}, dwójkowo {bits}. Zostawiamy {sum}, a 1 przenosimy do następnego bitu.',
  'lab.sum.float-start': '32-bitowy float przechowuje 24 bity i potęgę dwójki. Te dwa zawierają {x} i {y}.',
  'lab.sum.align':
    'Wykładniki muszą być równe, więc mniejszą liczbę przesuwamy o {places|one=# miejsce|few=# miejsca|many=# miejsc|other=# miejsc} w prawo. Trzy zapasowe bity łapią to, co wypada; ostatni jest jedynką, jeśli dotarła do niego jakakolwiek jedynka.',
  'lab.sum.aligned': 'Wykładniki już są równe, więc nic nie przesuwamy.',
  'lab.sum.significands':
    'Dodajemy oba wiersze bitów jak liczby całkowite, z przeniesieniami. Wykładnik się nie zmienia.',
  'lab.sum.normalise':
    'Suma miała dwa bity przed przecinkiem, więc przesuwamy ją o jedno miejsce w prawo i dodajemy 1 do wykładnika.',
  'lab.sum.round-none': 'Zapasowe bity to {bits}, więc suma mieści się w 24 bitach bez zaokrąglania.',
  'lab.sum.round-down':
    'Zapasowe bity to {bits}, mniej niż połowa ostatniego zachowanego bitu, więc je odrzucamy.',
  'lab.sum.round-up':
    'Zapasowe bity to {bits}, więcej niż połowa ostatniego zachowanego bitu, więc zaokrąglamy w górę.',
  'lab.sum.round-tie-down':
    'Zapasowe bity to {bits}, dokładnie połowa. Wynik musi wtedy kończyć się zerem i tak jest, więc je odrzucamy.',
  'lab.sum.round-tie-up':
    'Zapasowe bity to {bits}, dokładnie połowa. Wynik musi wtedy kończyć się zerem, więc zaokrąglamy w górę.',
  'lab.sum.float-done': 'Odczytany dziesiętnie float zawiera {sum}. Dokładna suma to {truth}.',
} satisfies Record<keyof typeof english, string>;
