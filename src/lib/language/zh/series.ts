import type { series as english } from '../en/series.ts';

export const series = {
  'error.ln-domain': 'e的任何次幂都大于0，所以只有正数才有对数。请换一个数。',

  'shortcut.ln-one': 'e的0次方是1，所以1的对数是{result}。',

  'series.next-term': '下一项是{term}。',
  'series.add': '加上所得的{term}，和是{sum}。',
  'series.subtract': '减去所得的{term}，得{sum}。',
  'series.settled': '{settled|0=后面的项还可能改变任何一位|other=后面的项不会改变前#位}。',
  'series.last': '这一项太小，影响不到末位，后面的项也一样。和仍是{sum}。',

  'e.start': 'e等于1 + 1/1! + 1/2! + 1/3! + …。把和写成一个分数，中途就不用舍入。从1/1开始。',
  'e.numerator': '要把分母化成{i}!，分子先乘{i}，再加上新一项的1，得{numerator}。现在分母也要乘。',
  'e.term': '要加上1/{i}!，先把分子、分母都乘{i}，再给分子加1：{numerator}/{denominator} {is} {sum}。',
  'e.long-term': '要加上1/{i}!，先把分子、分母都乘{i}，再给分子加1。这个分数现在约为{sum}。',
  'e.divide': '后面所有的项加起来，也不到小数点后第{places}位的一个单位。所以到此为止，只做这一次除法。',

  'pi.plan': '根据梅钦公式，π等于16 arctan(1/5) − 4 arctan(1/239)。每个反正切都能写成级数，各项减小得很快。',
  'pi.start':
    '{c} arctan(1/{q})的级数从{sum}开始。把它不断除以{square}，所得的数再依次除以3、5、7……，然后一减一加，交替进行。',
  'pi.term': '把{power}除以{square}，再除以{k}。',
  'pi.combine': '两个级数的和分别是{a}和{b}。它们的差就是π，只是末几位有很小的误差。',

  'exp.halve': '指数较小时，级数才收敛得快。所以先把{a}减半{halvings}次，最后再用平方补回来。',
  'exp.start': '求1 + r + r²/2! + r³/3! + …，其中r是{r}。每一项等于前一项乘r，再除以这一项的序号。',
  'exp.term': '把上一项乘r，再除以{k}。',
  'exp.undo': '平方能使指数翻倍，正好抵消减半：把{sum}连续平方{halvings}次。',
  'exp.square': '第{i}次平方（共{halvings}次）后，得到{sum}。',

  'ln.root': '接近1时，级数才收敛得快。开平方后更接近1，而对数只是减半。{original}的平方根约是{y}。',
  'ln.ratio': '级数由u的各次幂组成。用比{y}少1的数除以比{y}多1的数，就得到u。',
  'ln.start': '求u + u³/3 + u⁵/5 + …，其中u是{u}。每个幂等于前一个幂乘u²。',
  'ln.term': '把{power}乘u²，再除以{k}。',
  'ln.double': '级数的和是对数的一半，所以要乘2{roots|0=|other=；前面开了#次平方，每开一次还要再乘2}。',
} satisfies Record<keyof typeof english, string>;
