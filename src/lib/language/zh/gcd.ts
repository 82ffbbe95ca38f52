import type { gcd as english } from '../en/gcd.ts';

export const gcd = {
  'error.gcd-whole': '只有整数才有最大公因数。请先取整，如round(2.5; 0)。',

  'euclid.start': '求{a}和{b}的最大公因数。两个数的公因数，也一定能整除它们相除的余数。',
  'euclid.divide': '{a} = {quotient} {times} {b} + {remainder}。接着用{b}和余数{remainder}来算。',
  'euclid.exact': '{a} = {quotient} {times} {b}，没有余数。',
  'euclid.done': '最后一个除数{result}就是最大公因数。',
  'euclid.zero': '0能被任何不是0的整数整除，所以结果就是另一个数：{result}。',
} satisfies Record<keyof typeof english, string>;
