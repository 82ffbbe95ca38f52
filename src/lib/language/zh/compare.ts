import type { compare as english } from '../en/compare.ts';

export const compare = {
  'compare.start': '{a}和{b}哪个大？先看位数。',
  'compare.start-subtract': '只能用大数减小数，所以先比较{a}和{b}。',
  'compare.longer': '{larger}有{more}位，{smaller}只有{fewer}位。位数多的数大。',
  'compare.more-cells': '{larger}占{more}格，{smaller}只占{fewer}格。格数多的数大。',
  'compare.same-cells': '两个数都占{digits}格，就从左往右找第一个不同的格。',
  'compare.reaches-higher': '{larger}的最高位比{smaller}的最高位高，所以它更大。',
  'compare.same-length': '两个数都有{digits}位，就从左往右找第一个不同的数字。',
  'compare.same-reach':
    '两个数的最高位在{wide|1=同一格里|other=同一个数位上}，所以从左往右找第一个不同的数字。',
  'compare.tie': '{place}：{x}和{y}相同，这一位比不出大小。',
  'compare.differs': '{place}：{x} {sign} {y}。后面的数位再大也补不回来，所以{larger}更大。',
  'compare.equal': '每一位都相同，所以两个数相等。',
} satisfies Record<keyof typeof english, string>;
