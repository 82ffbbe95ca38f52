import type { power as english } from '../en/power.ts';

export const power = {
  'option.power': '乘方',
  'option.power.squaring': '快速幂',
  'option.power.repeated': '连乘',

  'error.zero-to-negative': '负指数表示除以底数，而这里的底数是0。请修改底数或指数。',
  'error.negative-exponent': '负指数会得到分数，而整数模式只能用整数。请选择小数或分数模式。',
  'error.fractional-exponent': '指数不是整数就要开方，而分数模式不能开方。请选择小数模式。',
  'error.negative-base': '底数是负数时，指数只能是整数。要开奇次方，请写成root(-8; 3)这样的形式。',

  'shortcut.zero-exponent': '指数是0，表示一个因数也不乘，结果是{result}。',
  'shortcut.first-power': '指数是1，表示只有一个因数，结果就是它本身：{result}。',
  'shortcut.minus-one': '每两个−1相乘得1，所以只看指数的奇偶。结果是{result}。',

  'power.reciprocal': '负指数表示做除法。先算{power}，再用1除以它。',
  'power.fraction': '分数乘方，把分子和分母分别乘方。',
  'power.flip': '指数是负数，先取{a}的倒数，再把分子和分母分别乘方。',
  'power.exact-root': '指数是分数{p}/{q}，而底数的{q}次方根正好是{root}，所以结果是{power}。',

  'power-squaring.start':
    '指数{n}写成二进制是{bits}。第一位代表{a}本身。以后每读一位就平方一次，指数随之翻倍。',
  'power-squaring.bit': '现在得到了{power}。读下一位，把它平方，指数翻倍成{next}。',
  'power-squaring.one': '这一位是1，所以再乘一次{a}，指数从{exponent}变成{next}。',
  'power-squaring.done': '指数的二进制位用完了，幂算得{result}。',
  'power-squaring.saved': '一共只乘了{count}次，逐个相乘则要{slow}次。',

  'power.so-far': '所以{power} = {result}。',
  'power.kept': '按保留的位数，{power}算得{result}。',
  'power.repeated': '{power}是{n}个{a}相乘。从第一个开始，依次乘上其余的。',
  'power.repeated-divide': '负指数表示做除法。从1开始，连续{n}次除以{a}。',

  'power-logarithm.plan-multiply': '这个幂不能直接乘出来，但取对数后就变成了乘法。先求{a}的对数。',
  'power-logarithm.plan-divide': '根指数太大，不便直接开方，但取对数后就变成了除法。先求{a}的对数。',
  'power-logarithm.multiply': '{a}的对数约是{ln}。再乘{b}，就是幂的对数。',
  'power-logarithm.divide': '{a}的对数约是{ln}。再除以{b}，就是方根的对数。',
  'power-logarithm.exponent': '结果的对数约是{t}，所以求e的这么多次方。',
} satisfies Record<keyof typeof english, string>;
