import type { karatsuba as english } from '../en/karatsuba.ts';

export const karatsuba = {
  'multiply-karatsuba.leaf': '只有一位就不用再拆了，直接乘：{a} {times} {b} = {product}。',
  'multiply-karatsuba.split':
    '把{a}拆成{a1}和{a0}，把{b}拆成{b1}和{b0}。先算高位积{a1} {times} {b1}，再算低位积{a0} {times} {b0}。',
  'multiply-karatsuba.sums':
    '回到{a} {times} {b}，把两半相加：{a1} + {a0} = {aSum}，{b1} + {b0} = {bSum}。第三个积是{aSum} {times} {bSum}。',
  'multiply-karatsuba.middle':
    '第三个积包含两两相乘的全部四项。减去高位积和低位积，剩下中间项：{both} − {high} − {low} = {middle}。',
  'multiply-karatsuba.join':
    '把高位积和中间项移到各自的数位，再加上低位积：{high} {times} {square} + {middle} {times} {unit} + {low} = {product}。',
  'view.tree': '调用树',
  'view.tree.hint': '每次调用之下：高位积、低位积、和的积',
  'view.karatsuba.high': '高位积：{sum}',
  'view.karatsuba.low': '低位积：{sum}',
  'view.karatsuba.sums': '和的积：{sum}',
  'view.karatsuba.middle': '中间项：{sum}',
} satisfies Record<keyof typeof english, string>;
