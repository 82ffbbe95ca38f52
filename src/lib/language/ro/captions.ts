import type { captions as english } from '../en/captions.ts';

export const captions = {
  'storage.text': 'text',
  'storage.code': 'cod',
  'storage.cell': 'celulă',
  'storage.copy': 'copie',
  'storage.typed': 'Scris: {typed}',
  'storage.negative': 'Semn: minus',
  'storage.digits': 'Cifre: {text}',
  'storage.places': 'Zecimale: {count}',
  'storage.zeros': 'Zerouri la sfârșit: {count}',
} satisfies Record<keyof typeof english, string>;
