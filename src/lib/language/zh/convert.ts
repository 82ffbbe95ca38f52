import type { convert as english } from '../en/convert.ts';

export const convert = {
  'convert.typed': '{text}写成{base}进制是{a}。',
  'convert.in': '要把{text}写成{base}进制，就不断除以{base}。余数依次是从最低位起的各位数字。',
  'convert.out': '现在化回十进制。从最高位起读{a}：每多读一位，前面的数就变成原来的{base}倍。',
  'convert.top': '从最高位的{digit}开始。',
  'convert.next': '下一位是{digit}：{before} {times} {base} + {value} = {after}。',
  'convert.long': '这个数太长，不便逐位转换，所以分成小段转换后再合并。{text}就是{a}。',
  'convert.result': '写成{base}进制是{result}。',
} satisfies Record<keyof typeof english, string>;
