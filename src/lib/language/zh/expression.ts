import type { expression as english } from '../en/expression.ts';

export const expression = {
  'shunting-yard.start':
    '这里有好几个运算符，先确定顺序：先括号，再乘方，再 {times} 和 {over}，最后 + 和 −。',
  'shunting-yard.output': '{moved}是数。数不用等，直接进入队列。',
  'shunting-yard.output-postfix': '“{moved}”本来就写在数的后面，直接进入队列。',
  'shunting-yard.push': '“{moved}”右边的数还没读到，先入栈等着。',
  'shunting-yard.push-over': '“{moved}”要比正在等的“{under}”先算，所以放到栈顶。',
  'shunting-yard.push-power': '乘方从右往左算，所以这个“{moved}”放在正在等的那个上面。',
  'shunting-yard.push-open': '遇到左括号。“{moved}”入栈，把下面正在等的运算符隔开。',
  'shunting-yard.push-function': '{moved}先入栈，等它的括号结束。',
  'shunting-yard.push-prefix': '“{moved}”作用于后面的数，先入栈等着。',
  'shunting-yard.pop': '正在等的“{moved}”比“{next}”优先级高，要先算。把它移入队列。',
  'shunting-yard.pop-tied': '正在等的“{moved}”和“{next}”同级，左边的先算。把它移入队列。',
  'shunting-yard.unwind': '括号结束，里面的“{moved}”要用的数都齐了。把它移入队列。',
  'shunting-yard.unwind-argument': '第一个参数到这里结束，把其中的“{moved}”移入队列。',
  'shunting-yard.close': '这对括号用完了，一起去掉：队列里不需要括号。',
  'shunting-yard.function': '{moved}的参数齐了，把它移入队列。',
  'shunting-yard.flush': '算式读完了。把还在等的“{moved}”移入队列。',

  'postfix.start': '现在队列里每个运算符都排在它的数后面。借助数值栈，从左往右算。',
  'postfix.value': '把{title}压入数值栈。',
  'postfix.apply-0': '{operator}是常数，要把它的各位数字算出来。',
  'postfix.apply-1': '轮到 {operator} 了，它取最近的一个值。计算 {title}。',
  'postfix.apply-2': '轮到 {operator} 了，它取最近的两个值。计算 {title}。',
  'postfix.answer': '{title} {is} {result}。留下这个值，后面要用。',

  operation: '{title} {is} {result}。',

  'result.exact-sum': '所以{asked} = {answer}。',
  'result.rounded-sum': '所以{asked} ≈ {answer}。',
  'result.exact': '结果是{answer}。',
  'result.rounded': '舍入后，结果是{answer}。',
  'result.number': '这个数是{answer}。',
  'result.rounded-number': '舍入后，这个数是{answer}。',

  'view.expression': '运算顺序',
  'view.expression.tokens': '数和符号',
  'view.expression.stack': '运算符栈',
  'view.expression.queue': '输出队列',
  'view.expression.values': '数值栈',

  'fold.order': '查看如何确定顺序',
  'fold.loading': '查看如何读入',
  'fold.printing': '查看如何输出',
  'fold.comparing': '查看比较过程',
  'fold.normalising': '查看规格化过程',
  'fold.arithmetic': '查看计算过程',
  'fold.skip': '跳过其余步骤',
  'fold.none': '每一步都停下，包括例行步骤',
} satisfies Record<keyof typeof english, string>;
