import type { karatsuba as english } from '../en/karatsuba.ts';

export const karatsuba = {
  'multiply-karatsuba.leaf': '有一个因数只有一位，不能再拆，直接乘：{a} {times} {b} = {product}。',
  'multiply-karatsuba.piece.high': '高位块',
  'multiply-karatsuba.piece.low': '低位块',
  'multiply-karatsuba.piece.whole': '整个长方形',
  'multiply-karatsuba.leaf-piece': '{name}有一个因数只有一位，直接乘：{a} {times} {b} = {product}。',
  'multiply-karatsuba.split':
    '把{a}拆成{a1}和{a0}，把{b}拆成{b1}和{b0}，先不管后面的0。它们组成一个有四块的长方形，但三次乘法就够了。',
  'multiply-karatsuba.split-piece':
    '{name}是{a} {times} {b}。另画一个长方形，用同样的方法算：把{a}拆成{a1}和{a0}，把{b}拆成{b1}和{b0}。',
  'multiply-karatsuba.sums':
    '在{a} {times} {b}中，两个中间块要补的0一样多，所以只需要它们的和。从整个长方形来求，它的边长是{a1} + {a0} = {aSum}和{b1} + {b0} = {bSum}。',
  'multiply-karatsuba.middle':
    '在{a} {times} {b}中，从整体减去高位块和低位块：{both} − {high} − {low} = {middle}。这就是两个中间块的和，两次乘法变成了一次。',
  'multiply-karatsuba.join':
    '高位的两半其实表示{a1}和{b1}，所以给各块补上0：{high} {times} {square} + {middle} {times} {unit} + {low} = {product}。',
  'multiply-karatsuba.back.high': '这就是上一层的高位块。',
  'multiply-karatsuba.back.low': '这就是上一层的低位块。',
  'multiply-karatsuba.back.whole': '这就是上一层的整个长方形。',
  'view.tree': '调用树',
  'view.tree.hint': '每次调用之下：高位、低位、整体',
  'view.karatsuba.high': '高位',
  'view.karatsuba.low': '低位',
  'view.karatsuba.whole': '整体',
  'view.karatsuba.middle': '中间',
  'view.karatsuba.skipped': '中间：不用乘',
  'view.karatsuba.removed': '{name}：减去',
} satisfies Record<keyof typeof english, string>;
