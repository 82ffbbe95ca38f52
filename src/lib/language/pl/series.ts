import type { series as english } from '../en/series.ts';

export const series = {
  'error.ln-domain':
    'Logarytm mają tylko liczby dodatnie, bo każda potęga liczby e jest dodatnia. Zmień liczbę.',

  'shortcut.ln-one': 'Liczba e do potęgi 0 daje 1, więc logarytm z 1 to {result}.',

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
} satisfies Record<keyof typeof english, string>;
