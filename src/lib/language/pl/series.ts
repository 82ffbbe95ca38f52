import type { series as english } from '../en/series.ts';

export const series = {
  'error.ln-domain':
    'Logarytm mają tylko liczby dodatnie, bo każda potęga liczby e jest dodatnia. Zmień liczbę.',

  'shortcut.ln-one': 'Liczba e do potęgi 0 daje 1, więc logarytm z 1 to {result}.',

  'series.next-term': 'Następny wyraz to {term}.',
  'series.add': 'Dodajemy wynik, {term}, i mamy {sum}.',
  'series.subtract': 'Odejmujemy wynik, {term}, i mamy {sum}.',
  'series.settled':
    '{settled|0=Dalsze wyrazy mogą jeszcze zmienić każdą cyfrę|one=Dalsze wyrazy nie zmienią pierwszej cyfry|few=Dalsze wyrazy nie zmienią pierwszych # cyfr|many=Dalsze wyrazy nie zmienią pierwszych # cyfr|other=Dalsze wyrazy nie zmienią pierwszych # cyfr}.',
  'series.last':
    'Ten wyraz jest za mały, by sięgnąć ostatniego miejsca, i wszystkie dalsze też. Suma to nadal {sum}.',

  'e.start':
    'e to 1 + 1/1! + 1/2! + 1/3! + … Sumę trzymamy jako jeden ułamek, żeby po drodze nic nie zaokrąglać. Na początku to 1/1.',
  'e.numerator':
    'Żeby zapisać sumę z mianownikiem {i}!, pomnożyliśmy licznik przez {i} i dodaliśmy 1 za nowy wyraz: {numerator}. Teraz mnożymy też mianownik.',
  'e.term':
    'Żeby dodać 1/{i}!, mnożymy licznik i mianownik przez {i}, a potem dodajemy 1 do licznika: {numerator}/{denominator} {is} {sum}.',
  'e.long-term':
    'Żeby dodać 1/{i}!, mnożymy licznik i mianownik przez {i}, a potem dodajemy 1 do licznika. Ułamek to teraz około {sum}.',
  'e.divide':
    'Wszystkie dalsze wyrazy dają razem mniej niż jedynkę na {places}. miejscu po przecinku. Kończymy więc i dzielimy, tylko ten jeden raz.',

  'pi.plan':
    'Według wzoru Machina π to 16 arctg(1/5) − 4 arctg(1/239). Każdy arcus tangens to szereg o szybko malejących wyrazach.',
  'pi.start':
    'Szereg dla {c} arctg(1/{q}) zaczyna się od {sum}. Dzielimy to raz po raz przez {square}, wyniki dzielimy przez 3, 5, 7… i na zmianę odejmujemy i dodajemy.',
  'pi.term': 'Dzielimy {power} przez {square}, a potem przez {k}.',
  'pi.combine': 'Sumy obu szeregów to {a} i {b}. Ich różnica to π, z małym błędem na ostatnich miejscach.',

  'exp.halve':
    'Szereg jest szybki tylko dla małego wykładnika. Dlatego wykładnik {a} dzielimy {halvings|one=raz|few=# razy|many=# razy|other=# razy} na pół, a potem nadrobimy to podnoszeniem do kwadratu.',
  'exp.start':
    'Sumujemy 1 + r + r²/2! + r³/3! + …, gdzie r to {r}. Każdy wyraz to poprzedni pomnożony przez r i podzielony przez swój numer.',
  'exp.term': 'Ostatni wyraz mnożymy przez r i dzielimy przez {k}.',
  'exp.undo':
    'Kwadrat podwaja wykładnik, więc cofamy dzielenie na pół: liczbę {sum} podnosimy {halvings|one=raz|few=# razy|many=# razy|other=# razy} do kwadratu.',
  'exp.square': 'Po podniesieniu do kwadratu ({i} z {halvings}) mamy {sum}.',

  'ln.root':
    'Szereg jest szybki tylko w pobliżu 1. Pierwiastek kwadratowy leży bliżej, a jego logarytm jest po prostu o połowę mniejszy. Pierwiastek z {original} to około {y}.',
  'ln.ratio':
    'Szereg składa się z potęg u. Żeby obliczyć u, dzielimy liczbę o 1 mniejszą od {y} przez liczbę o 1 większą.',
  'ln.start': 'Sumujemy u + u³/3 + u⁵/5 + …, gdzie u to {u}. Każda potęga to poprzednia pomnożona przez u².',
  'ln.term': 'Mnożymy {power} przez u² i dzielimy przez {k}.',
  'ln.double':
    'Szereg daje połowę logarytmu, więc ją podwajamy{roots|0=|one=, a potem jeszcze raz za pierwiastek|few=, a potem jeszcze raz za każdy z # pierwiastków|many=, a potem jeszcze raz za każdy z # pierwiastków|other=, a potem jeszcze raz za każdy z # pierwiastków}.',
} satisfies Record<keyof typeof english, string>;
