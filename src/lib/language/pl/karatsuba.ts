import type { karatsuba as english } from '../en/karatsuba.ts';

export const karatsuba = {
  'multiply-karatsuba.leaf':
    'Czynnika jednocyfrowego nie da się rozciąć, więc po prostu mnożymy: {a} {times} {b} = {product}.',
  'multiply-karatsuba.piece.high': 'Starszy kawałek',
  'multiply-karatsuba.piece.low': 'Młodszy kawałek',
  'multiply-karatsuba.piece.whole': 'Cały prostokąt',
  'multiply-karatsuba.leaf-piece':
    '{name} ma jednocyfrowy bok, więc po prostu mnożymy: {a} {times} {b} = {product}.',
  'multiply-karatsuba.split':
    'Dzielimy {a} na {a1} i {a0}, a {b} na {b1} i {b0}, na razie bez zer. Połówki dają prostokąt z czterech części, ale wystarczą trzy iloczyny.',
  'multiply-karatsuba.split-piece':
    '{name} to {a} {times} {b}. Liczymy go tak samo, w osobnym prostokącie: rozcinamy {a} na {a1} i {a0}, a {b} na {b1} i {b0}.',
  'multiply-karatsuba.sums':
    'W {a} {times} {b} obie środkowe części dostaną tyle samo zer, więc liczy się tylko ich suma. Da ją cały prostokąt, o bokach {a1} + {a0} = {aSum} i {b1} + {b0} = {bSum}.',
  'multiply-karatsuba.middle':
    'Dla {a} {times} {b} odejmujemy od całości znane kawałki: {both} − {high} − {low} = {middle}. Zostają obie środkowe części razem, za jeden iloczyn zamiast dwóch.',
  'multiply-karatsuba.join':
    'Starsze połówki to naprawdę {a1} i {b1}, więc dopisujemy częściom zera: {high} {times} {square} + {middle} {times} {unit} + {low} = {product}.',
  'multiply-karatsuba.back.high': 'To starszy kawałek poziom wyżej.',
  'multiply-karatsuba.back.low': 'To młodszy kawałek poziom wyżej.',
  'multiply-karatsuba.back.whole': 'To cały prostokąt poziom wyżej.',
  'view.tree': 'Drzewo wywołań',
  'view.tree.hint': 'pod wywołaniem: starszy, młodszy, całość',
  'view.karatsuba.high': 'starszy',
  'view.karatsuba.low': 'młodszy',
  'view.karatsuba.whole': 'całość',
  'view.karatsuba.middle': 'środek',
  'view.karatsuba.skipped': 'środek: pomijamy',
  'view.karatsuba.removed': '{name}: odejmujemy',
} satisfies Record<keyof typeof english, string>;
