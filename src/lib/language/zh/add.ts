import type { add as english } from '../en/add.ts';

export const add = {
  'option.add': '加法',
  'option.add.carry': '边加边进位',
  'option.add.two-pass': '分两遍算',

  'add.start': '把{a}和{b}一位一位地相加。进位是往左进的，所以从右边加起。',
  'add-stacked.start': '把这 {rows} 个数上下对齐，相同数位对齐。从右边起，每次把一整列加起来。',

  'two-pass.start-add': '先复制{a}，再把{b}的每一位加上去，暂不进位。',
  'two-pass.add': '{place}：{x} + {y} = {t}。',
  'two-pass.too-much': '{place}：{x} + {y} = {t}。一{wide|1=格|other=位}写不下，先放着。',
  'two-pass.settle-add': '第一遍算完了。现在从右往左整理，因为进位可能使前一位也满了。',
  'two-pass.carry': '{place}：{t} = {base} + {digit}。留下{digit}，{to}进{one}，那里变成{next}。',
} satisfies Record<keyof typeof english, string>;
