import type { karatsuba as english } from '../en/karatsuba.ts';

export const karatsuba = {
  'multiply-karatsuba.leaf':
    'Czynnika jednocyfrowego nie da się rozciąć, więc po prostu mnożymy: {a} {times} {b} = {product}.',
  'multiply-karatsuba.piece.high': 'Starszy róg',
  'multiply-karatsuba.piece.low': 'Młodszy róg',
  'multiply-karatsuba.piece.whole': 'Cały prostokąt',
  'multiply-karatsuba.leaf-piece':
    '{name} ma jednocyfrowy bok, więc po prostu mnożymy: {a} {times} {b} = {product}.',
  'multiply-karatsuba.split':
    'Rozcinamy {a} na {a1} i {a0}, a {b} na {b1} i {b0}. Połówki dają cztery części, ale wystarczą trzy iloczyny: dwa rogi, a potem cały prostokąt.',
  'multiply-karatsuba.split-piece':
    '{name} to {a} {times} {b}. Liczymy go tak samo, w osobnym prostokącie: rozcinamy {a} na {a1} i {a0}, a {b} na {b1} i {b0}.',
  'multiply-karatsuba.sums':
    'Rogi dla {a} {times} {b} są gotowe. Pomijamy dwie środkowe części i liczymy cały prostokąt. Jego boki to {a1} + {a0} = {aSum} oraz {b1} + {b0} = {bSum}.',
  'multiply-karatsuba.middle':
    'Dla {a} {times} {b} odejmujemy rogi od całości: {both} − {high} − {low} = {middle}. Zostają obie środkowe części razem, a jeden iloczyn oszczędzamy.',
  'multiply-karatsuba.join':
    'Starsze połówki to naprawdę {a1} i {b1}, więc dopisujemy częściom zera: {high} {times} {square} + {middle} {times} {unit} + {low} = {product}.',
  'multiply-karatsuba.back.high': 'To starszy róg poziom wyżej.',
  'multiply-karatsuba.back.low': 'To młodszy róg poziom wyżej.',
  'multiply-karatsuba.back.whole': 'To cały prostokąt poziom wyżej.',
  'view.tree': 'Drzewo wywołań',
  'view.tree.hint': 'pod wywołaniem: starszy, młodszy, całość',
  'view.karatsuba.high': 'starszy',
  'view.karatsuba.low': 'młodszy',
  'view.karatsuba.whole': 'całość',
  'view.karatsuba.middle': 'środek',
  'view.karatsuba.skipped': 'środek: pomijamy',
} satisfies Record<keyof typeof english, string>;
