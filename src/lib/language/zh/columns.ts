import type { columns as english } from '../en/columns.ts';

export const columns = {
  'column.alone': '{place}：这一位上只有{sum}，写{digit}。',
  'column.write': '{place}：{sum} = {total}，写{digit}。',
  'column.write-last': '{place}：{sum} = {total}，写下它的末位{digit}。',
  'column.write-low-digits':
    '{place}：{sum} = {total}。基数是{base}，一格存{width}位数字，所以只留下最后{width}位，写{digit}。',
  'column.write-low-cell':
    '{place}：{sum} = {total}。一格只能存小于{base}的数，所以写除以{base}的余数{digit}。',
  'column.carry': '{place}：{sum} = {total}，一{wide|1=格|other=位}写不下。留下{digit}，{to}进{carry}。',
  'column.last-carry': '各位都算完了，还剩进位{carry}，把它写成新的最高位。',
  'column.trim': '最前面的{zeros|1=|other=#个}0不起作用，去掉。',

  'two-pass.keep': '{place}：{t}{wide|1=一格存得下|other=正好是一位数字}，不用动。',
} satisfies Record<keyof typeof english, string>;
