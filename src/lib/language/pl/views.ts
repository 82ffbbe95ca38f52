import type { views as english } from '../en/views.ts';

export const views = {
  'view.paper': 'Na papierze',
  'view.array': 'Odwrócona tablica',
  'view.array.hint': 'jedności pod indeksem 0',
  'view.prefixed': 'Tablica z długością',
  'view.prefixed.hint': 'długość w komórce 0, potem jedności',
  'view.forward': 'Tablica w kolejności zapisu',
  'view.forward.hint': 'pierwsza cyfra pod indeksem 0',
  'view.list': 'Lista dwukierunkowa',
  'view.list.hint': 'jedności są w ogonie',
  'view.list.head': 'głowa',
  'view.list.tail': 'ogon',
  'view.array.hint-point': 'najniższy rząd pod indeksem 0',
  'view.prefixed.hint-point': 'długość w komórce 0, potem najniższy rząd',
  'view.list.hint-point': 'najniższy rząd jest w ogonie',
  'view.code': 'Kod',
  'view.empty': 'pusto',
  'view.places': '{n|one=# miejsce|few=# miejsca|many=# miejsc|other=# miejsc}',
  'view.no-digits': 'W tym kroku nie działamy na cyfrach.',
  'view.no-paper': 'W tym kroku nic nie zapisujemy.',
  'view.no-calculation': 'Nie ma czego narysować, dopóki działania nie da się wykonać.',
  'view.no-strip': 'Ten widok wypełni się, gdy przyjdzie kolej na jego część obliczeń.',
  'push.make':
    'Tworzymy nowy węzeł na cyfrę {digit}. Nie należy on jeszcze do listy {name}: wskazuje go tylko p.',
  'push.point':
    'Pole {toward} nowego węzła kierujemy na węzeł, który wskazuje {end}. Nowy węzeł prowadzi teraz do listy.',
  'push.point-nowhere':
    'Lista jest pusta, więc {end} niczego nie wskazuje, tak samo jak pole {toward} nowego węzła.',
  'push.point-back':
    'Pole {back} węzła, który wskazuje {end}, kierujemy na nowy węzeł, aby listę dało się przejść w obie strony.',
  'push.alone': 'Nowy węzeł jest jedyny, więc stoi na obu końcach. Kierujemy na niego {other}.',
  'push.join':
    'Na koniec kierujemy {end} na nowy węzeł. Cyfra {digit} należy już do listy {name}, a żaden inny węzeł się nie przesunął.',
} satisfies Record<keyof typeof english, string>;
