import type { fractions as english } from '../en/fractions.ts';

export const fractions = {
  'fraction.write': '{x}有{places}位小数，就在1后面写{places}个0作分母，去掉小数点作分子：{result}。',
  'fraction.quotient': '{a}除以{b}，直接写成分数：{result}。',
  'fraction.zero': '分子是0的分数就等于{result}。',
  'fraction.reduce': '{x}能约分吗？找一找分子和分母的公因数。',
  'fraction.lowest': '公因数只有1，所以{result}已经是最简分数。',
  'fraction.cancel': '分子和分母同时除以{divisor}：{x} = {result}。',
  'fraction.same': '{a}和{b}的分母相同，也就是分数单位相同。',
  'fraction.differ': '{a}和{b}的分数单位不同，要先通分。',
  'fraction.factors':
    '两个分母有公因数{divisor}，各自只需乘上缺少的部分：{underA}乘{forA}，{underB}乘{forB}。',
  'fraction.coprime': '分母{underA}和{underB}互质，所以最小公分母就是它们的积。',
  'fraction.expand': '分子和分母同时乘{factor}，大小不变：{x} = {result}。',
  'fraction.numerators': '分数单位相同，只要看分子。计算{title}。',
  'fraction.sum': '分数单位没有变，所以分母不变：{result}。',
  'fraction.divide': '{a}除以{b}，等于乘这个除数的倒数。',
  'fraction.invert': '把{x}的分子和分母交换位置，改成乘{b}。',
  'fraction.tops': '要算{a}乘{b}，先把分子相乘：{title}。',
  'fraction.bottoms': '新的分子是{result}。再把分母相乘：{title}。',
  'fraction.product': '分子的积作分子，分母的积作分母：{result}。',
} satisfies Record<keyof typeof english, string>;
