import type { fixed as english } from '../en/fixed.ts';

export const fixed = {
  'view.fixed.places': '保留{p}位小数',

  'fixed.count': '数一数{x}有几位小数。定点数{p|0=不保留小数|other=固定保留#位}。',
  'fixed.pad': '它{places|0=没有小数部分|other=只有#位小数}，所以添{zeros}个0：{result}。大小不变。',
  'fixed.leave': '它{p|0=本来就没有小数部分|other=正好有#位小数}，不用动：{result}。',
  'fixed.too-long': '它有{places}位小数，多了{extra}位，要先舍入再截去。',
  'fixed.goes-on': '保留的末位后面还有数字，要先舍入再截去。',
  'fixed.unpad': '末尾的0只会让计算变长，先去掉：{a}和{b}。',
} satisfies Record<keyof typeof english, string>;
