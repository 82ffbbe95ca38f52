import type { multiply as english } from '../en/multiply.ts';

export const multiply = {
  'option.multiply': '乘法',
  'option.multiply.rows': '竖式乘法',
  'option.multiply.grid': '面积表格',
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

  'multiply.worth': '这里的{digits}其实是{parts}。',

  'multiply-grid.start': '乘积就是一个长方形的面积。把两条边按数位拆开：上边是{across}，左边是{down}。',
  'multiply-grid.area': '这一块的面积是{parts} = {area}。',
  'multiply-grid.shifted-area': '因为{digits} = {product}，所以这一块的面积是{parts} = {area}。',
  'multiply-grid.row': '把{part}这一行加起来：{areas} = {row}。',
  'multiply-grid.sum': '各行合起来就是整个长方形：{rows} = {product}。',
  'multiply-grid.one-row': '这一行就是整个长方形，所以乘积是{product}。',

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
  'multiply-convolution.settled': '{wide|1=每一格又都存得下了|other=每一位又只剩一个数字}，可以接着加了。',

  'carry-columns.start':
    '各位上的和是{sums}。现在从右往左进位，使{wide|1=每一格都存得下|other=每一位只留一个数字}。',
  'carry-columns.split': '{place}：{total} = {carry} {times} {base} + {digit}，写{digit}。',
  'carry-columns.carry': '{place}：从{total}中留下{digit}，{to}进{carry}。',

  'note.unfit.multiply': '“{method}”需要更小的数，所以改用了默认方法。',
} satisfies Record<keyof typeof english, string>;
