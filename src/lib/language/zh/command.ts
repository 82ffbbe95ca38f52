import type { command as english } from '../en/command.ts';

export const command = {
  'command.welcome': '输入算式后按回车键。输入 exit 退出。',
  'command.line': '第{line}行：{message}',
  'command.encoding': '这一行不是 UTF-8 或 UTF-16 编码。请把文件另存为 UTF-8。',
} satisfies Record<keyof typeof english, string>;
