import type { print as english } from '../en/print.ts';

export const print = {
  'print.start': '现在输出{digits}。读数要从高位读起，所以从最高的一格开始。',
  'print.digit': '{place}：{cell} + 48 = {code}，这是字符“{piece}”的编码。输出它。',
  'print.top': '最高的一格是{cell}。照原样输出，前面不补0。',
  'print.cell': '{place}：{cell}正好占满{width}个字符。输出“{piece}”。',
  'print.padded': '{place}：{cell}要补足{width}个字符，否则前面的数字会错位。输出“{piece}”。',
  'print.point': '在记下的位置点上小数点：{text}。',
  'print.trim': '数好位数，点上小数点。小数末尾的0不影响大小，去掉：{text}。',
  'print.sign': '标志表明这是负数，所以在前面加上负号：{text}。',
} satisfies Record<keyof typeof english, string>;
