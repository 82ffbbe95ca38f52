import type { karatsuba as english } from '../en/karatsuba.ts';

export const karatsuba = {
  'multiply-karatsuba.leaf':
    'O singură cifră nu se mai poate despărți, așa că înmulțim direct: {a} {times} {b} = {product}.',
  'multiply-karatsuba.split':
    'Despărțim {a} în {a1} și {a0}, iar {b} în {b1} și {b0}. Calculăm produsul superior, {a1} {times} {b1}, apoi pe cel inferior, {a0} {times} {b0}.',
  'multiply-karatsuba.sums':
    'Revenim la {a} {times} {b} și adunăm jumătățile: {a1} + {a0} = {aSum} și {b1} + {b0} = {bSum}. Al treilea produs este {aSum} {times} {bSum}.',
  'multiply-karatsuba.middle':
    'Al treilea produs cuprinde toate cele patru perechi de jumătăți. Scădem produsul superior și pe cel inferior, ca să rămână mijlocul: {both} − {high} − {low} = {middle}.',
  'multiply-karatsuba.join':
    'Deplasăm la locul lor produsul superior și mijlocul, apoi îl adunăm pe cel inferior: {high} {times} {square} + {middle} {times} {unit} + {low} = {product}.',
  'view.tree': 'Arborele apelurilor',
  'view.tree.hint': 'sub fiecare apel: superior, inferior, sume',
  'view.karatsuba.high': 'sup.: {sum}',
  'view.karatsuba.low': 'inf.: {sum}',
  'view.karatsuba.sums': 'sume: {sum}',
  'view.karatsuba.middle': 'mijloc: {sum}',
} satisfies Record<keyof typeof english, string>;
