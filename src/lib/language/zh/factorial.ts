import type { factorial as english } from '../en/factorial.ts';

export const factorial = {
  'error.factorial-whole': '只有整数才能求阶乘。要算2.5 × 1.5 × 0.5这样的积，请写falling(2.5)。',
  'error.factorial-negative': '负数没有阶乘。请用自然数，或把负号写在外面，如-(3!)。',
  'error.falling-domain': 'falling要一直乘到最后一个大于0的因数，所以需要一个正数。',

  'shortcut.empty-product': '没有要乘的数，这样的积规定为{result}。',
  'shortcut.one-factor': '下一个因数就不大于0了，所以只有一个因数：{result}。',

  'factorial.start': '{n}!是从1到{n}所有整数的积。从1开始，依次去乘。',

  'falling.start': '从{a}开始，每个因数比前一个少1，大于0的共有{count}个。从左往右乘。',
  'falling.product': '前{count}个因数的积算得{result}。',
} satisfies Record<keyof typeof english, string>;
