import type { karatsuba as english } from '../en/karatsuba.ts';

export const karatsuba = {
  'multiply-karatsuba.leaf':
    'Un factor de o cifră nu se poate despărți, așa că înmulțim direct: {a} {times} {b} = {product}.',
  'multiply-karatsuba.piece.high': 'Colțul superior',
  'multiply-karatsuba.piece.low': 'Colțul inferior',
  'multiply-karatsuba.piece.whole': 'Dreptunghiul întreg',
  'multiply-karatsuba.leaf-piece':
    '{name} are o latură de o cifră, așa că înmulțim direct: {a} {times} {b} = {product}.',
  'multiply-karatsuba.split':
    'Despărțim {a} în {a1} și {a0}, iar {b} în {b1} și {b0}. Jumătățile dau patru bucăți, dar ajung trei produse: două colțuri, apoi dreptunghiul întreg.',
  'multiply-karatsuba.split-piece':
    '{name} este {a} {times} {b}. Îl aflăm la fel, într-un dreptunghi al lui: despărțim {a} în {a1} și {a0}, iar {b} în {b1} și {b0}.',
  'multiply-karatsuba.sums':
    'Colțurile pentru {a} {times} {b} sunt gata. Sărim cele două bucăți din mijloc și aflăm dreptunghiul întreg. Laturile lui sunt {a1} + {a0} = {aSum} și {b1} + {b0} = {bSum}.',
  'multiply-karatsuba.middle':
    'Pentru {a} {times} {b}, scădem colțurile din întreg: {both} − {high} − {low} = {middle}. Rămân ambele bucăți din mijloc la un loc, cu un produs mai puțin.',
  'multiply-karatsuba.join':
    'Jumătățile superioare înseamnă de fapt {a1} și {b1}, deci bucățile își primesc zerourile: {high} {times} {square} + {middle} {times} {unit} + {low} = {product}.',
  'multiply-karatsuba.back.high': 'Acesta este colțul superior, un nivel mai sus.',
  'multiply-karatsuba.back.low': 'Acesta este colțul inferior, un nivel mai sus.',
  'multiply-karatsuba.back.whole': 'Acesta este dreptunghiul întreg, un nivel mai sus.',
  'view.tree': 'Arborele apelurilor',
  'view.tree.hint': 'sub fiecare apel: superior, inferior, întreg',
  'view.karatsuba.high': 'superior',
  'view.karatsuba.low': 'inferior',
  'view.karatsuba.whole': 'întreg',
  'view.karatsuba.middle': 'mijloc',
  'view.karatsuba.skipped': 'mijloc: sărit',
} satisfies Record<keyof typeof english, string>;
