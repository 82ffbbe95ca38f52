import type { worksheet as english } from '../en/worksheet.ts';

export const worksheet = {
  'worksheet.title': 'Karty pracy · Longhand',
  'worksheet.description': 'Zadania rachunkowe do wydruku, z pełnymi rozwiązaniami.',
  'worksheet.print': 'Drukuj',
  'worksheet.new': 'Nowe liczby',
  'worksheet.copy-link': 'Kopiuj link',
  'worksheet.field.ops': 'Działania',
  'worksheet.field.feature': 'Rodzaj przykładów',
  'worksheet.field.digits': 'Cyfry pierwszej liczby',
  'worksheet.field.second': 'Cyfry liczby dodawanej lub odejmowanej',
  'worksheet.field.by': 'Cyfry mnożnika lub dzielnika',
  'worksheet.field.notation': 'Zapis',
  'worksheet.field.places': 'Zaokrąglanie',
  'worksheet.field.rounding': 'Połówki',
  'worksheet.field.count': 'Przykłady na każde działanie',
  'worksheet.field.remainders': 'Dzielenie z resztą',
  'worksheet.field.key': 'Dołącz rozwiązania',
  'worksheet.unset.second': 'Tyle samo',
  'worksheet.unset.notation': 'Typowy dla tego języka',
  'worksheet.ties.half-up': 'w górę',
  'worksheet.ties.half-even': 'do cyfry parzystej',
  'worksheet.ties.half-down': 'w dół',
  'worksheet.operation.add': 'Dodawanie',
  'worksheet.operation.subtract': 'Odejmowanie',
  'worksheet.operation.multiply': 'Mnożenie',
  'worksheet.operation.divide': 'Dzielenie',
  'worksheet.operation.round': 'Zaokrąglanie',
  'worksheet.feature.any': 'Dowolne liczby',
  'worksheet.feature.no-carry': 'Bez przeniesień i pożyczek',
  'worksheet.feature.carry-chain': 'Łańcuch przeniesień',
  'worksheet.feature.borrow-zeros': 'Pożyczanie przez zera',
  'worksheet.feature.quotient-zero': 'Zero w ilorazie',
  'worksheet.feature.tie': 'Zaokrąglanie połówki',
  'worksheet.needs.no-carry':
    '„Bez przeniesień i pożyczek” dotyczy dodawania, odejmowania i mnożenia. Zaznacz jedno z nich albo wybierz inny rodzaj przykładów.',
  'worksheet.needs.carry-chain':
    'Łańcuch przeniesień wymaga dodawania lub mnożenia. Zaznacz jedno z nich albo wybierz inny rodzaj przykładów.',
  'worksheet.needs.borrow-zeros':
    'Pożyczanie przez zera wymaga odejmowania. Zaznacz je albo wybierz inny rodzaj przykładów.',
  'worksheet.needs.quotient-zero':
    'Zero w ilorazie wymaga dzielenia. Zaznacz je albo wybierz inny rodzaj przykładów.',
  'worksheet.needs.tie': 'Połówki wymagają zaokrąglania. Zaznacz je albo wybierz inny rodzaj przykładów.',
  'worksheet.cannot.no-operation': 'Nie ma jeszcze czego ćwiczyć. Zaznacz co najmniej jedno działanie.',
  'worksheet.cannot.second':
    'Liczba dodawana lub odejmowana nie może być dłuższa od pierwszej. Skróć ją albo wydłuż pierwszą.',
  'worksheet.cannot.divisor':
    'Dzielnik dłuższy od pierwszej liczby nigdy się w niej nie zmieści. Skróć go albo wydłuż pierwszą liczbę.',
  'worksheet.cannot.places': 'Takie zaokrąglenie odcięłoby wszystkie cyfry. Wydłuż pierwszą liczbę.',
  'worksheet.cannot.carry-chain':
    'Łańcuch biegnie z kolumny do kolumny. Pierwsza liczba musi mieć co najmniej 2 cyfry.',
  'worksheet.cannot.borrow-zeros':
    'Potrzebne są: cyfra, od której pożyczamy, zero i cyfra, której brakuje. Pierwsza liczba musi mieć co najmniej 3 cyfry.',
  'worksheet.cannot.quotient-zero':
    'Iloraz musi mieć dwie cyfry, żeby jedna mogła być zerem. Ustaw pierwszą liczbę dłuższą od dzielnika.',
  'worksheet.cannot.find':
    'Przy tych długościach nie znaleziono takich przykładów. Zwiększ liczbę cyfr albo wybierz inny rodzaj.',
  'worksheet.note.some':
    'Ten rodzaj przykładów nie pasuje do wszystkich wybranych działań. Pozostałe dostaną zwykłe przykłady.',
  'worksheet.note.repeats':
    'Tak małych przykładów jest niewiele, więc niektóre się powtarzają. Więcej cyfr to większy wybór.',
  'worksheet.heading': 'Karta pracy {seed}',
  'worksheet.key-heading': 'Rozwiązania do karty pracy {seed}',
  'worksheet.name': 'Imię i nazwisko',
  'worksheet.date': 'Data',
  'worksheet.number': '{number})',
  'worksheet.do.add': 'Dodaj pisemnie. Zaznacz przeniesienia.',
  'worksheet.do.subtract': 'Odejmij pisemnie. Zaznacz pożyczki.',
  'worksheet.do.multiply': 'Pomnóż pisemnie. Zapisz obliczenia.',
  'worksheet.do.divide': 'Podziel pisemnie. Zapisz obliczenia.',
  'worksheet.do.remainders': 'Podziel pisemnie. Podaj iloraz i resztę.',
  'worksheet.do.half-up': 'Zaokrąglij {to}. Dokładną połowę zaokrąglij w górę.',
  'worksheet.do.half-even': 'Zaokrąglij {to}. Dokładną połowę zaokrąglij do cyfry parzystej.',
  'worksheet.do.half-down': 'Zaokrąglij {to}. Dokładną połowę zaokrąglij w dół.',
  'worksheet.to.places': 'do {places|one=# miejsca|few=# miejsc|many=# miejsc|other=# miejsc} po przecinku',
  'worksheet.to.whole': 'do jedności|do dziesiątek|do setek|do tysięcy',
  'worksheet.with-remainder': '{quotient} r {remainder}',
  'worksheet.working': 'Rozwiązanie przykładu {number}',
  'worksheet.rows': 'Przeniesienia w wierszach:',
  'worksheet.row': 'Jeden wiersz iloczynu z przeniesieniami',
} satisfies Record<keyof typeof english, string>;
