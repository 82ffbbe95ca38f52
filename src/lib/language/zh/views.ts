import type { views as english } from '../en/views.ts';

export const views = {
  'view.paper': '竖式',
  'view.array': '倒序数组',
  'view.array.hint': '个位在前，下标为0',
  'view.prefixed': '带长度的数组',
  'view.prefixed.hint': '0号格存长度，接着是个位',
  'view.forward': '正序数组',
  'view.forward.hint': '最高位在前，下标为0',
  'view.list': '双向链表',
  'view.list.hint': '个位在表尾',
  'view.list.head': '表头',
  'view.list.tail': '表尾',
  'view.list.cursor': '游标',
  'view.code': '代码',
  'view.empty': '空',
  'view.no-digits': '这一步没有处理数字。',
  'view.no-paper': '这一步不用写什么。',
  'view.no-calculation': '算式能够计算之后，这里才会显示内容。',
  'view.no-strip': '算到相应的部分时，这里才会显示内容。',
} satisfies Record<keyof typeof english, string>;
