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
  'view.list.cursor': 'cursor',
  'view.code': 'Cod',
  'view.empty': 'nimic',
  'view.no-digits': 'La acest pas nu se lucrează cu cifre.',
  'view.no-paper': 'La acest pas nu se scrie nimic.',
  'view.no-calculation': 'Nu avem ce desena până când calculul nu poate fi efectuat.',
  'view.no-strip': 'Acest panou se completează când calculul ajunge la partea lui.',
} satisfies Record<keyof typeof english, string>;
