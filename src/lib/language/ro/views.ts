import type { views as english } from '../en/views.ts';

export const views = {
  'view.paper': 'Pe hârtie',
  'view.array': 'Vector inversat',
  'view.array.hint': 'întâi unitățile, la indicele 0',
  'view.prefixed': 'Vector cu lungime',
  'view.prefixed.hint': 'lungimea în celula 0, apoi unitățile',
  'view.forward': 'Vector în ordinea scrierii',
  'view.forward.hint': 'prima cifră la indicele 0',
  'view.list': 'Listă dublu înlănțuită',
  'view.list.hint': 'unitățile sunt în ultimul nod',
  'view.list.head': 'prim',
  'view.list.tail': 'ultim',
  'view.array.hint-point': 'întâi ordinul cel mai mic, la indicele 0',
  'view.prefixed.hint-point': 'lungimea în celula 0, apoi ordinul cel mai mic',
  'view.list.hint-point': 'ordinul cel mai mic este în ultimul nod',
  'view.code': 'Cod',
  'view.empty': 'nimic',
  'view.places': '{n|one=# zecimală|few=# zecimale|other=# de zecimale}',
  'view.no-digits': 'La acest pas nu se lucrează cu cifre.',
  'view.no-paper': 'La acest pas nu se scrie nimic.',
  'view.no-calculation': 'Nu avem ce desena până când calculul nu poate fi efectuat.',
  'view.no-strip': 'Acest panou se completează când calculul ajunge la partea lui.',
  'push.make': 'Creăm un nod nou pentru cifra {digit}. Încă nu face parte din {name}: doar p indică spre el.',
  'push.point':
    'Legăm câmpul {toward} al nodului nou de nodul spre care indică {end}. Acum nodul nou duce în listă.',
  'push.point-nowhere':
    'Lista este vidă, deci {end} nu indică nicăieri, și nici câmpul {toward} al nodului nou.',
  'push.point-back':
    'Legăm câmpul {back} al vechiului {end} de nodul nou, ca lista să poată fi parcursă în ambele sensuri.',
  'push.alone': 'Nodul nou este singurul, deci se află la ambele capete. Facem ca {other} să indice spre el.',
  'push.join':
    'La urmă, mutăm {end} pe nodul nou. Cifra {digit} face acum parte din {name}, fără ca alt nod să se fi mutat.',
} satisfies Record<keyof typeof english, string>;
