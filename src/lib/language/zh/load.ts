import type { load as english } from '../en/load.ts';

export const load = {
  'option.load': '读入来源',
  'option.load.text': '文本',
  'option.load.integer': '机器整数',
  'option.load.copy': '复制另一个数',

  'load.radix': '{typed}是{radix}进制数，写成十进制是{text}。',
  'load.sign': '负号不是数字，不占格，用一个标志记下来。',
  'load.point': '小数点不占格。把{text}当作整数读入，记住它有{places}位小数。',
  'load.exponent': '只读入数字{text}，记住后面还有{zeros}个0。',
  'load.pad': '小数点必须落在两格之间，所以在末尾添{zeros}个0：{text}。',
  'load.loaded': '连同记下的信息，这些格表示{a}。',
  'load.text': '“{text}”现在还只是字符。把它们变成数字，从最后一个开始，它是个位。',
  'load.text-wide': '“{text}”现在还只是字符。从末尾的个位起，每{width}个切成一格。',
  'load.character':
    '字符“{piece}”的编码是{code}。数字的编码从48开始，{code} − 48 = {cell}。把{cell}存到{the}。',
  'load.piece': '切下“{piece}”。每个编码减48就是一个数字，合起来是{cell}。把它存到{the}。',
  'load.piece-zeros': '切下“{piece}”。格里存的是数，不是字符，所以前面的0没有了。把{cell}存到{the}。',
  'load.integer': '{n}用一个机器整数就存得下。不断除以{base}，就能从个位起逐格取出。',
  'load.peel': '{n} = {left} {times} {base} + {digit}。把余数{digit}存到{the}。',
  'load.go-on': '接着除{left}。',
  'load.nothing-left': '商已经是0，所以这就是最高位。',
  'load.copy': '{a}的副本要有自己的存储格，否则改动一个数，两个都会变。',
  'load.copy-cell': '{place}：复制{digit}。',

  'note.unfit.load': '这里的机器整数最多存{most}位，所以更长的数改从文本读入。',
} satisfies Record<keyof typeof english, string>;
