import type { gcd as english } from '../en/gcd.ts';

export const gcd = {
  'error.gcd-whole':
    'Największy wspólny dzielnik mają tylko liczby całkowite. Najpierw je zaokrąglij, np. round(2,5; 0).',

  'euclid.start':
    'Szukamy największego wspólnego dzielnika liczb {a} i {b}. Co dzieli obie, dzieli też resztę z ich dzielenia.',
  'euclid.divide': '{a} = {quotient} {times} {b} + {remainder}. Dalej bierzemy {b} i resztę {remainder}.',
  'euclid.exact': '{a} = {quotient} {times} {b}, bez reszty.',
  'euclid.done': 'Ostatni dzielnik, {result}, to największy wspólny dzielnik.',
  'euclid.zero': 'Zero dzieli się przez każdą inną liczbę, więc wynikiem jest druga z liczb: {result}.',
} satisfies Record<keyof typeof english, string>;
