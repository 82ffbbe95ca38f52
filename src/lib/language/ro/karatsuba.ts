import type { karatsuba as english } from '../en/karatsuba.ts';

export const karatsuba = {
  'multiply-karatsuba.leaf':
    'Un factor de o cifră nu se poate despărți, așa că înmulțim direct: {a} {times} {b} = {product}.',
  'multiply-karatsuba.piece.high': 'Bucata superioară',
  'multiply-karatsuba.piece.low': 'Bucata inferioară',
  'multiply-karatsuba.piece.whole': 'Dreptunghiul întreg',
  'multiply-karatsuba.leaf-piece':
    '{name} are un factor de o cifră, așa că înmulțim direct: {a} {times} {b} = {product}.',
  'multiply-karatsuba.split':
    'Despărțim {a} în {a1} și {a0}, iar {b} în {b1} și {b0}, deocamdată fără zerouri. Jumătățile dau un dreptunghi din patru bucăți, dar ajung trei produse.',
  'multiply-karatsuba.split-piece':
    '{name} este {a} {times} {b}. Îl aflăm la fel, într-un dreptunghi al lui: despărțim {a} în {a1} și {a0}, iar {b} în {b1} și {b0}.',
  'multiply-karatsuba.sums':
    'În {a} {times} {b}, bucățile din mijloc vor primi aceleași zerouri, deci contează doar suma lor. O aflăm din dreptunghiul întreg, cu laturile {a1} + {a0} = {aSum} și {b1} + {b0} = {bSum}.',
  'multiply-karatsuba.middle':
    'Pentru {a} {times} {b}, scădem din întreg bucățile știute: {both} − {high} − {low} = {middle}. Rămân ambele bucăți din mijloc, cu un produs în loc de două.',
  'multiply-karatsuba.join':
    'Jumătățile superioare înseamnă de fapt {a1} și {b1}, deci bucățile își primesc zerourile: {high} {times} {square} + {middle} {times} {unit} + {low} = {product}.',
  'multiply-karatsuba.back.high': 'Aceasta este bucata superioară, un nivel mai sus.',
  'multiply-karatsuba.back.low': 'Aceasta este bucata inferioară, un nivel mai sus.',
  'multiply-karatsuba.back.whole': 'Acesta este dreptunghiul întreg, un nivel mai sus.',
  'view.tree': 'Arborele apelurilor',
  'view.tree.hint': 'sub fiecare apel: superior, inferior, întreg',
  'view.karatsuba.high': 'superior',
  'view.karatsuba.low': 'inferior',
  'view.karatsuba.whole': 'întreg',
  'view.karatsuba.middle': 'mijloc',
  'view.karatsuba.skipped': 'mijloc: sărit',
  'view.karatsuba.removed': '{name}: scăzut',
} satisfies Record<keyof typeof english, string>;
