import type { captions as english } from '../en/captions.ts';

export const captions = {
  'storage.text': '文本',
  'storage.code': '编码',
  'storage.cell': '存储格',
  'storage.copy': '副本',
  'storage.typed': '输入：{typed}',
  'storage.negative': '符号：负',
  'storage.digits': '数字：{text}',
  'storage.places': '小数位数：{count}',
  'storage.zeros': '末尾0的个数：{count}',
} satisfies Record<keyof typeof english, string>;
