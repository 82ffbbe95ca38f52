import type { gcd as english } from '../en/gcd.ts';

export const gcd = {
  'error.gcd-whole':
    'Cel mai mare divizor comun există doar pentru numere întregi. Rotunjește-le întâi, ca în round(2,5; 0).',

  'euclid.start':
    'Căutăm cel mai mare divizor comun al numerelor {a} și {b}. Orice divizor comun al lor divide și restul împărțirii lor.',
  'euclid.divide': '{a} = {quotient} {times} {b} + {remainder}. Continuăm cu {b} și cu restul, {remainder}.',
  'euclid.exact': '{a} = {quotient} {times} {b}, fără rest.',
  'euclid.done': 'Ultimul împărțitor, {result}, este cel mai mare divizor comun.',
  'euclid.zero': 'Orice număr îl divide pe 0, deci rezultatul este celălalt număr: {result}.',
} satisfies Record<keyof typeof english, string>;
