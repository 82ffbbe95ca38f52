import type { float as english } from '../en/float.ts';

export const float = {
  'error.float-too-large':
    'Ta liczba jest za duża na zapis zmiennoprzecinkowy: jej wykładnik przekroczyłby limit {limit}. Użyj mniejszych liczb.',
  'error.float-too-small':
    'Ta liczba jest za blisko zera na zapis zmiennoprzecinkowy: jej wykładnik spadłby poniżej limitu −{limit}. Użyj większych liczb.',

  'view.float': 'Zmienny przecinek',
  'view.float.digits': '{t|one=# cyfra|few=# cyfry|many=# cyfr|other=# cyfr}',
  'view.float.register': 'reszta rejestru',
  'view.float.sticky': 'ślad',

  'float.zero':
    'Zero nie ma pierwszej cyfry, którą można by postawić po przecinku, więc zapisujemy po prostu {x}.',
  'float.start': 'Normalizujemy {x}: pierwsza niezerowa cyfra musi stać tuż po przecinku.',
  'float.stay': 'Ta cyfra już tam stoi, więc nic nie przesuwamy: {x}.',
  'float.left':
    'Przesuwamy cyfry o {shift|one=jedno miejsce|few=# miejsca|many=# miejsc|other=# miejsc} w lewo. Żeby zachować wartość, zmniejszamy wykładnik o {shift} i mamy {x}.',
  'float.right':
    'Przesuwamy cyfry o {shift|one=jedno miejsce|few=# miejsca|many=# miejsc|other=# miejsc} w prawo. Żeby zachować wartość, zwiększamy wykładnik o {shift} i mamy {x}.',
  'float.fits':
    'Mantysa mieści {t|one=# cyfrę|few=# cyfry|many=# cyfr|other=# cyfr}, więc nie trzeba zaokrąglać: {x}.',
  'float.carry-out':
    'Zaokrąglenie przeniosło 1 przed przecinek. Przesuwamy cyfry o jedno miejsce w prawo i dodajemy 1 do wykładnika: {x}.',
  'float.done':
    'Mantysa ma teraz {t|one=# cyfrę|few=# cyfry|many=# cyfr|other=# cyfr}, więc zapamiętujemy liczbę {x}.',
  'float.add': 'Żeby dodać {a} i {b}, najpierw porównujemy wykładniki.',
  'float.subtract': 'Żeby odjąć {b} od {a}, najpierw porównujemy wykładniki.',
  'float.add-zero': 'Jedna z liczb to zero, więc nie ma czego wyrównywać. Wynik wyznacza druga liczba.',
  'float.level': 'Oba wykładniki wynoszą {e}, więc mantysy są już wyrównane.',
  'float.gap':
    'Wykładniki się różnią: {gap} = {shift}. Liczbę o mniejszym wykładniku trzeba przesunąć o {count|one=jedno miejsce|few=# miejsca|many=# miejsc|other=# miejsc} w prawo.',
  'float.slide': 'Przesuwamy ją w {size}-cyfrowym rejestrze i mamy {x}. Teraz wykładniki są równe.',
  'float.sticky':
    'Coś wypadło z rejestru. Za jego końcem zostawiamy 1 jako ślad, żeby uwzględnić to przy zaokrąglaniu.',
  'float.far':
    'Rejestr jest tylko {size}-cyfrowy, więc wypada z niego cała liczba. Za jego końcem zostaje po niej 1 jako ślad.',
  'float.cancel':
    'Wartości bezwzględne były bliskie, więc {lost|one=pierwsza cyfra się redukuje|few=pierwsze # cyfry się redukują|many=pierwszych # cyfr się redukuje|other=pierwszych # cyfr się redukuje}: {x}. Każdy błąd tych liczb waży teraz więcej.',
  'float.multiply': 'Żeby pomnożyć {a} przez {b}, zajmujemy się osobno wykładnikami i mantysami.',
  'float.divide': 'Żeby podzielić {a} przez {b}, zajmujemy się osobno wykładnikami i mantysami.',
  'float.product-zero': 'Jeden z czynników to zero, więc iloczyn to zero.',
  'float.quotient-zero': 'Zero podzielone przez dowolną inną liczbę to zero.',
  'float.add-exponents': 'Mnożąc potęgi dziesięciu, dodajemy wykładniki: {sum} = {e}. Teraz mnożymy mantysy.',
  'float.subtract-exponents':
    'Dzieląc potęgi dziesięciu, odejmujemy wykładniki: {sum} = {e}. Teraz dzielimy mantysy.',
  'float.compare-signs': 'Wystarczy spojrzeć na znaki: {a} {sign} {b}.',
  'float.compare-exponents':
    'Większy wykładnik to większa wartość bezwzględna, niezależnie od cyfr: {a} {sign} {b}.',
  'float.compare-mantissas': 'Liczby {a} i {b} mają ten sam znak i wykładnik, więc rozstrzygają mantysy.',
  'float.smaller':
    'Liczba {b} ma większą wartość bezwzględną niż {a}, więc mieści się 0 razy i wszystko jest resztą.',
  'float.rescale':
    'Zapisujemy obie liczby z tym samym wykładnikiem: {a} i {b}. Teraz wystarczy podzielić mantysy.',
  'float.far-div':
    'Część całkowita tego ilorazu jest dużo dłuższa niż mantysa, więc część ułamkowa nie ma znaczenia. Dzielimy jak zwykle.',
  'float.far-mod':
    'Liczba {a} jest za długa, by ją rozpisać. Jej potęgę dziesięciu budujemy przez podnoszenie do kwadratu, zachowując same reszty. Zostaje {x}.',
} satisfies Record<keyof typeof english, string>;
