import type { columns as english } from '../en/columns.ts';

export const columns = {
  'column.alone': '{place}：这一位上只有{sum}，写{digit}。',
  'column.write': '{place}：{sum} = {total}，写{digit}。',
  'column.write-last': '{place}：{sum} = {total}，写下它的末位{digit}。',
  'column.carry': '{place}：{sum} = {total}，一位写不下。留下{digit}，{to}进{carry}。',
  'column.last-carry': '各位都算完了，还剩进位{carry}，把它写成新的最高位。',
  'column.trim': '最前面的{zeros|1=|other=#个}0不起作用，去掉。',

  'two-pass.keep': '{place}：{t}正好是一位数字，不用动。',
} satisfies Record<keyof typeof english, string>;
