import type { captions as english } from '../en/captions.ts';

export const captions = {
  'storage.text': 'tekst',
  'storage.code': 'kod',
  'storage.cell': 'komórka',
  'storage.copy': 'kopia',
  'storage.typed': 'Wpisano: {typed}',
  'storage.negative': 'Znak: minus',
  'storage.digits': 'Cyfry: {text}',
  'storage.places': 'Po przecinku: {count}',
  'storage.zeros': 'Zera na końcu: {count}',
} satisfies Record<keyof typeof english, string>;
