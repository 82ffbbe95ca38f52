import type { subtract as english } from '../en/subtract.ts';

export const subtract = {
  'option.subtract': '减法',
  'option.subtract.ripple': '先借再减',
  'option.subtract.borrow': '边减边借位',
  'option.subtract.equal-additions': '同加法',
  'option.subtract.two-pass': '分两遍算',

  'subtract.start': '用{a}减{b}，从右边起一位一位地减。',
  'subtract.column': '{place}：{x} − {y} = {digit}。',
  'subtract.alone': '{place}：这一位不用减，直接把{x}落下来，写{digit}。',

  'subtract-ripple.short': '{place}：{x}减{y}不够减，要向前一位借。',
  'subtract-ripple.short-zero': '{place}：{x}减{y}不够减，前一位是0，借不到，再往左找。',
  'subtract-ripple.borrow':
    '{from}借{one}，那里还剩{lent}。借来的到{the}当{worth}，{had} + {worth} = {received}。',

  'two-pass.start-subtract': '先复制{a}，再逐位减去{b}，暂不借位。',
  'two-pass.too-little': '{place}：{x} − {y} = {t}。数位上不能是负数，先放着。',
  'two-pass.settle-subtract': '第一遍算完了。现在从右往左整理，因为借位可能使前一位也不够了。',
  'two-pass.borrow':
    '{place}：{t}小于0。{from}借{one}，那里变成{next}。借来的当{base}，{t} + {base} = {digit}。',

  'subtract-equal-additions.give':
    '{place}：{x}不够减{below}。给上面加{ten}，再给下面的{the}加{one}。两边加的一样多，所以差不变。',
  'subtract-equal-additions.column': '{place}：{sum} = {digit}。',

  'subtract-borrow.pay': '{place}：要减去被借走的数，{sum} = {t}。',
  'subtract-borrow.short': '{place}：{sum} = {t}，小于0，不够减。',
  'subtract-borrow.pay-short': '{place}：要减去被借走的数，{sum} = {t}，又不够减了。',
  'subtract-borrow.borrow': '{from}借{one}，下一步再扣。借来的当{base}：{t} + {base} = {digit}，写{digit}。',
} satisfies Record<keyof typeof english, string>;
