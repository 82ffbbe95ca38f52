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
  'view.list.cursor': 'kursor',
  'view.code': 'Kod',
  'view.empty': 'pusto',
  'view.no-digits': 'W tym kroku nie działamy na cyfrach.',
  'view.no-paper': 'W tym kroku nic nie zapisujemy.',
  'view.no-calculation': 'Nie ma czego narysować, dopóki działania nie da się wykonać.',
  'view.no-strip': 'Ten widok wypełni się, gdy przyjdzie kolej na jego część obliczeń.',
} satisfies Record<keyof typeof english, string>;
