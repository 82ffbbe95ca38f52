import type { fft as english } from '../en/fft.ts';

export const fft = {
  'multiply-fft.start':
    '把{a}和{b}看成多项式，各位数字就是系数。知道它们在圆周上{n}个点（单位根）处的值，就能确定乘积。',
  'multiply-fft.start-pieces':
    '把{a}和{b}切成小于{unit}的小段作为系数，这样舍入才可靠。用{n}个点就能确定乘积。',
  'multiply-fft.load': '把{number}放进{n}个位置，个位在前，其余补0。',
  'multiply-fft.points':
    '两个多项式在{n}个点上的值都有了。这些点是w的各次幂，w表示转1/{n}圈。把值一对一对地相乘，先算{x} {times} {y}。',
  'multiply-fft.pointwise': '这{n}次乘法得到了乘积的点值。现在把它们变回系数。',
  'multiply-fft.columns': '把每个结果除以{n}，再舍入，去掉机器的微小误差，就得到乘积各位上的和。',
  'multiply-fft.join': '把每个结果除以{n}，舍入、进位，再把各段拼回存储格：{product}。',
  'transform.shuffle': '把偶数位置排在奇数位置前面，每一半里也这样排。这样每一半就是一个更小的变换。',
  'transform.shuffle-back': '变回去用的是同样的变换，只是沿圆周反向转。仍然是偶数位置在前，奇数位置在后。',
  'transform.plain': '位置{i}和{j}用单位根1和它对面的−1，不用旋转：{u}与{v}的和是{sum}，差是{difference}。',
  'transform.turned':
    '位置{i}和{j}：单位根把{v}转{turn}圈，得到{turned}。{u}加上它得{sum}。对面的单位根则是减去它，得{difference}。',
  'transform.rounded': '显示的是近似值。',
  'view.butterflies': '蝶形运算',
  'view.butterflies.forward': '系数 → 点值',
  'view.butterflies.back': '点值 → 系数的{n}倍',
  'view.butterflies.some': '{way}（{n}个位置中的{shown}个）',
  'view.butterflies.slot': '位置{slot}：{values}',
  'view.butterflies.input': '{name}，位置{slot}',
} satisfies Record<keyof typeof english, string>;
