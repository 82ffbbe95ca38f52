import type { functions as english } from '../en/functions.ts';

export const functions = {
  'error.zero-to-negative': '负指数表示除以底数，而这里的底数是0。请修改底数或指数。',
  'error.negative-exponent': '负指数会得到分数，而整数模式只能用整数。请选择小数或分数模式。',
  'error.fractional-exponent': '指数不是整数就要开方，而分数模式不能开方。请选择小数模式。',
  'error.negative-base': '底数是负数时，指数只能是整数。要开奇次方，请写成root(-8; 3)这样的形式。',
  'error.root-rational': '大多数方根不是分数，所以分数模式不能开方。请选择小数模式。',
  'error.root-degree': '根指数必须是正整数，如root(27; 3)。',
  'error.even-root': '偶次幂不会是负数，所以负数没有平方根，也没有其他偶次方根。请改变符号。',
  'error.ln-domain': 'e的任何次幂都大于0，所以只有正数才有对数。请换一个数。',
  'error.endless-integer': '{name}是无限小数，而整数模式只能用整数。请选择小数模式。',
  'error.endless-rational': '{name}是无限不循环小数，不能写成分数。请选择小数模式。',
  'error.factorial-whole': '只有整数才能求阶乘。要算2.5 × 1.5 × 0.5这样的积，请写falling(2.5)。',
  'error.factorial-negative': '负数没有阶乘。请用自然数，或把负号写在外面，如-(3!)。',
  'error.falling-domain': 'falling要一直乘到最后一个大于0的因数，所以需要一个正数。',
  'error.gcd-whole': '只有整数才有最大公因数。请先取整，如round(2.5; 0)。',
  'error.round-places': '保留的位数必须是整数，如round(3.14159; 2)或round(1250; -2)。',
  'error.limit-multiplications':
    '计算会超过{limit}次乘法的上限。请用小一些的数；如果是乘方，可以改用快速幂。',
  'error.limit-function-work':
    '计算会超过{limit}次存储格操作的上限。请减少位数，或用更大的基数、更快的方法。',

  'note.unfit.root': '根指数太大，不能用“{method}”，所以改用了对数。',

  'shortcut.zero-exponent': '指数是0，表示一个因数也不乘，结果是{result}。',
  'shortcut.first-power': '指数是1，表示只有一个因数，结果就是它本身：{result}。',
  'shortcut.zero': '0乘0还是0，所以结果是{result}。',
  'shortcut.one': '1乘1还是1，所以结果是{result}。',
  'shortcut.minus-one': '每两个−1相乘得1，所以只看指数的奇偶。结果是{result}。',
  'shortcut.empty-product': '没有要乘的数，这样的积规定为{result}。',
  'shortcut.one-factor': '下一个因数就不大于0了，所以只有一个因数：{result}。',
  'shortcut.first-root': '开1次方就是这个数本身：{result}。',
  'shortcut.below-two': '连2的这么多次方都太大，所以方根的整数部分是{result}。',
  'shortcut.ln-one': 'e的0次方是1，所以1的对数是{result}。',
  'shortcut.near-zero': '结果不是0，但远远不到保留的末位的一个单位，舍入后是{result}。',
  'shortcut.near-one':
    '结果的绝对值与1的差别远在保留的末位之后，只要知道它比1大还是小就行。舍入后是{result}。',
  'shortcut.nothing-to-cut': '这一位后面没有数字，所以还是{result}。',

  'settle.alike': '准确值在{low}和{high}之间。两端舍入后都是{result}，所以计算中的误差不影响结果。',
  'settle.apart': '准确值在{low}和{high}之间，两端舍入的结果不同，还不能确定。多取几位再算一遍。',

  'power.reciprocal': '负指数表示做除法。先算{power}，再用1除以它。',
  'power.fraction': '分数乘方，把分子和分母分别乘方。',
  'power.flip': '指数是负数，先取{a}的倒数，再把分子和分母分别乘方。',
  'power.exact-root': '指数是分数{p}/{q}，而底数的{q}次方根正好是{root}，所以结果是{power}。',

  'squaring.start': '指数{n}写成二进制是{bits}。第一位代表{a}本身。以后每读一位就平方一次，指数随之翻倍。',
  'squaring.bit': '现在得到了{power}。读下一位，把它平方，指数翻倍成{next}。',
  'squaring.one': '这一位是1，所以再乘一次{a}，指数从{exponent}变成{next}。',
  'squaring.saved': '一共只乘了{count}次，逐个相乘则要{slow}次。',

  'power.so-far': '所以{power} = {result}。',
  'power.kept': '按保留的位数，{power}算得{result}。',
  'power.repeated': '{power}是{n}个{a}相乘。从第一个开始，依次乘上其余的。',
  'power.repeated-divide': '负指数表示做除法。从1开始，连续{n}次除以{a}。',

  'logarithm.plan-multiply': '这个幂不能直接乘出来，但取对数后就变成了乘法。先求{a}的对数。',
  'logarithm.plan-divide': '根指数太大，不便直接开方，但取对数后就变成了除法。先求{a}的对数。',
  'logarithm.multiply': '{a}的对数约是{ln}。再乘{b}，就是幂的对数。',
  'logarithm.divide': '{a}的对数约是{ln}。再除以{b}，就是方根的对数。',
  'logarithm.exponent': '结果的对数是{t}，所以结果就是e的这么多次方。',

  'factorial.start': '{n}!是从1到{n}所有整数的积。从1开始，依次去乘。',

  'falling.start': '从{a}开始，每个因数比前一个少1，大于0的共有{count}个。从左往右乘。',
  'falling.product': '前{count}个因数的积算得{result}。',

  'round.count': '从这些数字看不出小数数位，所以用除法算一算，{a}的绝对值里有多少个完整的{unit}。',
  'round.left-nothing': '没有剩余，个数仍是{kept}。',
  'round.left-below-half': '剩下的不到半个单位。按这种舍入方法，个数是{kept}。',
  'round.left-half': '剩下的正好是半个单位。按这种舍入方法，个数是{kept}。',
  'round.left-above-half': '剩下的超过半个单位。按这种舍入方法，个数是{kept}。',

  'root.sign': '奇次幂不改变符号，所以{a}的方根是负数。先给它的绝对值开方。',
  'root.exact': '{a}正好能开得尽，所以方根是准确的：{power} = {a}。',
  'root.move-point': '被开方数的小数点每移{n}位，方根的小数点就移一位。所以先移{places}位，给{a}开方。',
  'root.move-back': '再把方根的小数点移回{places}位：{result}。',
  'root.pairs': '从小数点起向两边，把{a}每两位分成一节。平方后位数大约翻倍，所以每一节对应方根的一位。',
  'root.groups': '从小数点起向两边，把{a}每{n}位分成一节。每一节对应方根的一位。',
  'root.bring-pair': '把下一节的两位落下来，得到{rest}。',
  'root.bring-group': '把下一节落下来，得到{rest}。',
  'root.first': '找出{n|2=平方|3=立方|other=#次方}不超过{rest}的最大数字。试一试{d}。',
  'root.estimate-square': '把已得的根{root}乘2，再给新数字空出一位，得{slope}。用{rest}除以它，试商{d}。',
  'root.estimate': '新数字每增加1，幂至少增加{slope}。用{rest}除以它，试商{d}。',
  'root.zero': '这一位就算取1，{n|2=平方|3=立方|other=幂}增加的部分也会超过{rest}，所以取0。',
  'root.fits': '取这个数字，{n|2=平方|3=立方|other=幂}增加{sum} = {taken}，没有超过{rest}。',
  'root.over': '取这个数字，{n|2=平方|3=立方|other=幂}增加{sum} = {taken}，比{rest}大。改试{next}。',
  'root.first-fits': '{sum} = {taken}，没有超过{rest}。',
  'root.subtract': '在根里写{d}，减去用掉的部分：{original} − {taken} = {rest}。',
  'root.done-exact': '没有剩余，后面落下来的也都是0，所以方根正好是{result}。',
  'root.done-cut': '位数够了。还有剩余，所以方根比{result}略大。',

  'newton.start-square': '先估计为{guess}。估计值偏大，{a}除以它就偏小，所以两者的平均数更接近。',
  'newton.start':
    '先估计为{guess}。{a}是{n}个方根相乘的积。留一个因数用除法求出，其余都取估计值，再求它们的平均数。',
  'newton.partner': '方根在估计值{guess}和这个商{partner}之间。求各因数的平均数。',
  'newton.guess': '新的估计值是{guess}。每算一轮，准确的位数大约翻一倍。',
  'newton.test': '为了检验{guess}，算出它的{n|2=平方|3=立方|other=#次方}来比较。',
  'newton.exact': '正好等于{a}，所以方根就是{guess}。',
  'newton.below': '比{a}小。平均数不会偏小，所以{guess}的每一位都正确，方根比它略大。',
  'newton.more': '不等于{a}，所以方根后面还有数字。',
  'newton.above': '还是比{a}大，所以{guess}偏大。再算一轮。',

  'series.next-term': '下一项是{term}。',
  'series.term': '现在的和是{sum}。后面的项很小，不会改变它的前{settled}位。',
  'series.early': '现在的和是{sum}。后面的项还可能改变它的任何一位。',
  'series.last': '这一项太小，影响不到末位，后面的项也一样。和仍是{sum}。',

  'e.start': 'e等于1 + 1/1! + 1/2! + 1/3! + …。把和写成一个分数，中途就不用舍入。从1/1开始。',
  'e.numerator': '要把分母化成{i}!，分子先乘{i}，再加上新一项的1，得{numerator}。现在分母也要乘。',
  'e.term':
    '加到1/{i}!，和是{numerator}/{denominator}，约为{sum}。{settled|0=还没有哪一位能确定|other=前#位已经确定}。',
  'e.long-term': '加到1/{i}!，这个分数约为{sum}。前{settled}位已经确定。',
  'e.divide': '后面所有的项加起来，也不到小数点后第{places}位的一个单位。所以到此为止，只做这一次除法。',

  'pi.plan': '根据梅钦公式，π等于16 arctan(1/5) − 4 arctan(1/239)。每个反正切都能写成级数，各项减小得很快。',
  'pi.start':
    '{c} arctan(1/{q})的级数从{sum}开始。把它不断除以{square}，所得的数再依次除以3、5、7……，然后一减一加，交替进行。',
  'pi.combine': '两个级数的和分别是{a}和{b}，它们的差就是π。',

  'exp.halve': '指数较小时，级数才收敛得快。所以先把{a}减半{halvings}次，最后再用平方补回来。',
  'exp.start': '求1 + r + r²/2! + r³/3! + …，其中r是{r}。每一项等于前一项乘r，再除以这一项的序号。',
  'exp.undo': '平方能使指数翻倍，正好抵消减半：把{sum}连续平方{halvings}次。',
  'exp.square': '第{i}次平方（共{halvings}次）后，得到{sum}。',

  'ln.root': '接近1时，级数才收敛得快。开平方后更接近1，而对数只是减半。{original}的平方根约是{y}。',
  'ln.ratio': '级数由u的各次幂组成。用比{y}少1的数除以比{y}多1的数，就得到u。',
  'ln.start': '求u + u³/3 + u⁵/5 + …，其中u是{u}。每个幂等于前一个幂乘u²。',
  'ln.double': '级数的和是对数的一半，所以要乘2{roots|0=|other=；前面开了#次平方，每开一次还要再乘2}。',

  'view.iterations': '迭代',
  'view.iterations.settled': '已确定的数字带下划线',
  'view.iterations.guess': '估计{i}',
  'view.iterations.squared': '平方',
  'view.iterations.bounds': '准确值',
  'view.iterations.low': '至少是',
  'view.iterations.high': '至多是',
  'view.iterations.rounds': '舍入为',
} satisfies Record<keyof typeof english, string>;
