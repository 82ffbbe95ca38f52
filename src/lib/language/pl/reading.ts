import type { reading as english } from '../en/reading.ts';

export const reading = {
  'read.empty': 'Nie ma jeszcze czego liczyć. Wpisz działanie, np. 12 + 34.',
  'read.strayCharacter': '„{text}” nic tu nie znaczy. Usuń to albo użyj cyfr i znaków działań (+ − · :).',
  'read.unknownName': 'Nazwa „{text}” jest nieznana. Możesz użyć: {names}.',
  'read.equals': 'Znak „=” może stać tylko na samym końcu. Wpisz samo działanie, bez wyniku.',
  'read.percent':
    'Znak % daje resztę, np. 17 % 5, więc musi po nim stać liczba. Jeśli chodzi o procent, podziel przez 100.',
  'read.twoNumbers': 'Przed „{text}” brakuje znaku działania. Jeśli to jedna liczba, usuń spacje.',
  'read.joinedLines':
    '„{text}” odczytano jako jedną liczbę. Jeśli to kilka liczb, wstaw między nie znaki działań.',
  'read.unevenGroups':
    'Grupy cyfr w „{text}” muszą być równe i co najmniej trzycyfrowe. Pogrupuj cyfry inaczej albo usuń separatory.',
  'read.severalPoints':
    'W „{text}” jest za dużo kropek lub przecinków. Zostaw jeden przecinek, a grupy po trzy cyfry oddziel spacjami.',
  'read.repeating':
    '„{text}” może być ułamkiem okresowym albo iloczynem. Wpisz ułamek zwykły, np. 1/3, albo wstaw znak mnożenia.',
  'read.notBinary': '„{text}” zaczyna się od 0b, więc to liczba dwójkowa. Użyj tylko cyfr 0 i 1.',
  'read.radixPoint':
    'Liczba zaczynająca się od 0x lub 0b nie może mieć przecinka. Aby pomnożyć przez zero, wpisz „0 ·”.',
  'read.missingSign': 'Przed „{text}” brakuje znaku działania. Wstaw właściwy, np. „+” lub „·”.',
  'read.nothingBefore': 'Przed „{text}” brakuje liczby. Dopisz ją albo usuń zbędny znak.',
  'read.nothingAfter': 'Po „{text}” brakuje liczby. Dopisz ją albo usuń zbędny znak.',
  'read.doubleFactorial': '„!!” ma dwa znaczenia. Jeśli chodzi o silnię silni, użyj nawiasów: (3!)!.',
  'read.higherRoot':
    '„{text}” nie da się odczytać jako pierwiastka. Użyj root z liczbą i stopniem, np. root(27; 3).',
  'read.afterSuperscript':
    '„{text}” może dotyczyć wykładnika albo całej potęgi. Użyj nawiasów, np. (2^3)! lub 2^(3!).',
  'read.unclosed': 'Ten nawias „{open}” nie został zamknięty. Dopisz „{close}” tam, gdzie ma się kończyć.',
  'read.unopened': 'Do tego „{text}” brakuje nawiasu otwierającego. Dopisz go albo usuń zamykający.',
  'read.mismatched': '„{text}” nie może zamknąć „{open}”. Użyj „{close}”.',
  'read.oneArgument': 'Funkcja {name} przyjmuje jedną liczbę w nawiasie, np. {name}(9).',
  'read.twoArguments': 'Funkcja {name} przyjmuje dwie liczby w nawiasie, np. {name}(27; 3).',
  'read.straySeparator':
    'Znak „{text}” oddzielałby tu argumenty funkcji, jak w gcd(12; 18). Usuń go albo wpisz cyfry tuż po przecinku dziesiętnym.',
  'read.severalCommas':
    'Każdy z tych przecinków może oddzielać dwie liczby. Wstaw między nie średnik, np. root(2,25; 2).',
  'read.tooLong': 'Działanie przekracza limit znaków ({limit}). Podziel je na krótsze.',
  'read.tooManyDigits': 'Ta liczba przekracza limit cyfr ({limit}). Użyj krótszej.',
  'read.exponentTooLong': 'Wykładnik w „{text}” jest o wiele za długi. Użyj krótszego.',
  'read.tooDeep': 'Nawiasy przekraczają limit zagnieżdżeń ({limit}). Oblicz najpierw część ze środka.',
  'read.takenAsThousands':
    '„{text}” odczytano jako liczbę całkowitą {whole}. Jeśli to przecinek dziesiętny, wpisz {decimal}.',
  'read.takenAsPoint':
    '„{text}” odczytano jako liczbę z trzema miejscami po przecinku. Jeśli chodzi o liczbę całkowitą, wpisz {whole}.',
  'read.takenAsHexadecimal':
    '„{text}” odczytano jako liczbę szesnastkową. Aby pomnożyć przez zero, otocz x spacjami.',
  'read.takenAsProduct': '„{text}” odczytano jako iloczyn. Ułamek okresowy wpisz jako zwykły, np. 1/6.',
  'read.takenAsConstant':
    'Literę e w „{text}” odczytano jako stałą 2,718… Jeśli chodzi o potęgę dziesięciu, usuń spację przed e.',
  'read.takenAsTimes':
    '„{text}” odczytano jako znak mnożenia. Jeśli to niewiadoma, wstaw w nawiasie jej wartość.',
  'read.takenAsPower':
    '„{text}” odczytano jako potęgę pomnożoną przez pierwiastek kwadratowy. Pierwiastek wyższego stopnia zapisz przez root, np. root(27; 3).',
  'read.takenAsRemainder':
    'Znak % odczytano jako resztę z dzielenia. Jeśli chodzi o procent, podziel przez 100.',
  'read.takenLeftToRight':
    'Najpierw wykonano dzielenie, od lewej do prawej. Aby podzielić przez cały iloczyn, weź go w nawias, np. 6:(2(1+2)).',
  'read.linesJoined':
    'Wiersze „{text}” odczytano jako jedną długą liczbę. Jeśli to osobne liczby, wstaw między nie znak działania.',
} satisfies Record<keyof typeof english, string>;
