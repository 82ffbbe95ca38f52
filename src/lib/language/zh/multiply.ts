import type { multiply as english } from '../en/multiply.ts';

export const multiply = {
  'option.multiply': '乘法',
  'option.multiply.rows': '竖式乘法',
  'option.multiply.convolution': '卷积',
  'option.multiply.small': '乘较小的数',
  'option.multiply.repeated': '移位相加',
  'option.multiply.karatsuba': 'Karatsuba',
  'option.multiply.fft': 'FFT',

  'multiply-rows.start': '用{b}的每一位依次去乘{a}，每位写一行，再把各行加起来。',
  'multiply-rows.start-one': '从右边起，用{b}依次去乘{a}的每一位。',
  'multiply-rows.first-row': '第一行算{a} {times} {y}。',
  'multiply-rows.next-row': '接着算{a} {times} {y}。这个数字在{the}上，所以这一行要向左错开{shift}位。',
  'multiply-rows.last-carry': '各位都乘完了，把进位{carry}写在这一行的最前面。',
  'multiply-rows.row': '这一行算完了：{a} {times} {y} = {row}。',
  'multiply-rows.shifted-row': '这一行算完了：{a} {times} {y} = {row}。错位以后，它表示{worth}。',
  'multiply-rows.zero-row': '0和任何数相乘都得0，所以这一行就是{row}。',
  'multiply-rows.add': '现在把这{rows|2=两|other=#}行一位一位地加起来。',
  'multiply-rows.add-page': '把这{rows|2=两|other=#}行一位一位地加到已有的和上。',

  'multiply-small.start': '{k}用一个机器整数就存得下，所以不用拆开，从右边起直接用它去乘{a}的每一位。',
  'multiply-small.long-carry':
    '进位太大，一位写不下：{carry} = {rest} {times} {base} + {digit}。写{digit}，再把{rest}往前进。',

  'multiply-repeated.start': '只用加法来算{a}乘{b}。{b}的每一位是几，就加几次。总和从0开始。',
  'multiply-repeated.shift': '向左移一位，得到{shifted}。',
  'multiply-repeated.digit': '{the}上是{y}，所以把{shifted}加{wanted|2=两|other=#}次。',
  'multiply-repeated.zero': '{the}上是{y}，不用加。',
  'multiply-repeated.add': '第{count}次加（共{wanted}次）：{original} + {shifted} = {product}。',
  'multiply-repeated.so-far': '这一位算完了。现在的总和是{a} {times} {done} = {product}。',

  'multiply-convolution.start': '把{a}的每一位和{b}的每一位相乘，乘积按数位累加，最后再统一进位。',
  'multiply-convolution.first': '{x} {times} {y} = {product}。{to}存入整个乘积，暂不进位。',
  'multiply-convolution.more': '{x} {times} {y} = {product}。{to}加上它：{before} + {product} = {after}。',
  'multiply-convolution.wide':
    '{x} {times} {y} = {product}。在这个基数下，乘积可能超出机器数的范围，所以{to}加{low}，向前一位加{high}。',
  'multiply-convolution.row': '乘{y}的这一行算完了。下一行再向左错开一位。',
  'multiply-convolution.last-row': '乘{y}的这一行算完了，这是最后一行。每一位上的和都有了。',
  'multiply-convolution.full':
    '已经加了{rows}行，再加一行，某一位就可能超过2⁵³，机器数就不准确了。所以现在先进位。',
  'multiply-convolution.settled': '每一位又只剩一个数字，可以接着加了。',

  'carry-columns.start': '各位上的和是{sums}。现在从右往左进位，使每一位只留一个数字。',
  'carry-columns.split': '{place}：{total} = {carry} {times} {base} + {digit}，写{digit}。',
  'carry-columns.carry': '{place}：从{total}中留下{digit}，{to}进{carry}。',

  'multiply-karatsuba.leaf': '只有一位就不用再拆了，直接乘：{a} {times} {b} = {product}。',
  'multiply-karatsuba.split':
    '把{a}拆成{a1}和{a0}，把{b}拆成{b1}和{b0}。先算高位积{a1} {times} {b1}，再算低位积{a0} {times} {b0}。',
  'multiply-karatsuba.sums':
    '回到{a} {times} {b}，把两半相加：{a1} + {a0} = {aSum}，{b1} + {b0} = {bSum}。第三个积是{aSum} {times} {bSum}。',
  'multiply-karatsuba.middle':
    '第三个积包含两两相乘的全部四项。减去高位积和低位积，剩下中间项：{both} − {high} − {low} = {middle}。',
  'multiply-karatsuba.join':
    '把高位积和中间项移到各自的数位，再加上低位积：{high} {times} {square} + {middle} {times} {unit} + {low} = {product}。',

  'multiply-fft.start': '把{a}和{b}看成多项式，各位数字就是系数。知道它们在{n}个点上的值，就能确定乘积。',
  'multiply-fft.start-pieces':
    '把{a}和{b}切成小于{unit}的小段作为系数，这样舍入才可靠。用{n}个点就能确定乘积。',
  'multiply-fft.load': '把{number}放进{n}个位置，个位在前，其余补0。',
  'multiply-fft.points':
    '两个多项式在{n}个点上的值都有了。这些点是w的各次幂，w表示转1/{n}圈。把值一对一对地相乘，先算{x} {times} {y}。',
  'multiply-fft.pointwise': '这{n}次乘法得到了乘积的点值。现在把它们变回系数。',
  'multiply-fft.columns': '把每个结果除以{n}，再舍入，去掉机器的微小误差，就得到乘积各位上的和。',
  'multiply-fft.join': '把每个结果除以{n}，舍入、进位，再把各段拼回存储格：{product}。',

  'transform.shuffle': '把偶数位置排在奇数位置前面，每一半里也这样排。这样每一半就是一个更小的变换。',
  'transform.shuffle-back': '变回去用的是同样的变换，只是沿圆周反向转。仍然是偶数位置在前，奇数位置在后。',
  'transform.plain': '对位置{i}和{j}做蝶形运算，不用旋转：{u}与{v}的和是{sum}，差是{difference}。',
  'transform.turned': '位置{i}和{j}：把{v}转{turn}圈，得到{turned}。{u}加上它得{sum}，减去它得{difference}。',

  'view.tree': '调用树',
  'view.tree.hint': '每次调用之下：高位积、低位积、和的积',
  'view.karatsuba.high': '高位积：{sum}',
  'view.karatsuba.low': '低位积：{sum}',
  'view.karatsuba.sums': '和的积：{sum}',
  'view.karatsuba.middle': '中间项：{sum}',
  'view.butterflies': '蝶形运算',
  'view.butterflies.forward': '系数 → 点值',
  'view.butterflies.back': '点值 → 系数的{n}倍',
  'view.butterflies.some': '{way}（{n}个位置中的{shown}个）',
  'view.butterflies.slot': '位置{slot}：{values}',

  'note.unfit.multiply': '“{method}”需要更小的乘数，所以改用了默认方法。',
} satisfies Record<keyof typeof english, string>;
