import type { karatsuba as english } from '../en/karatsuba.ts';

export const karatsuba = {
  'multiply-karatsuba.leaf':
    'Jednej cyfry nie da się rozciąć, więc po prostu mnożymy: {a} {times} {b} = {product}.',
  'multiply-karatsuba.split':
    'Rozcinamy {a} na {a1} i {a0}, a {b} na {b1} i {b0}. Obliczymy iloczyn starszy, {a1} {times} {b1}, potem młodszy, {a0} {times} {b0}.',
  'multiply-karatsuba.sums':
    'Wracamy do {a} {times} {b} i dodajemy połówki: {a1} + {a0} = {aSum} oraz {b1} + {b0} = {bSum}. Trzeci iloczyn to {aSum} {times} {bSum}.',
  'multiply-karatsuba.middle':
    'Trzeci iloczyn zawiera wszystkie cztery pary połówek. Odejmujemy starszy i młodszy, a zostaje środek: {both} − {high} − {low} = {middle}.',
  'multiply-karatsuba.join':
    'Starszy iloczyn i środek przesuwamy na ich miejsca i dodajemy młodszy: {high} {times} {square} + {middle} {times} {unit} + {low} = {product}.',
  'view.tree': 'Drzewo wywołań',
  'view.tree.hint': 'pod wywołaniem: starszy, młodszy, sumy',
  'view.karatsuba.high': 'starszy: {sum}',
  'view.karatsuba.low': 'młodszy: {sum}',
  'view.karatsuba.sums': 'sumy: {sum}',
  'view.karatsuba.middle': 'środek: {sum}',
} satisfies Record<keyof typeof english, string>;
