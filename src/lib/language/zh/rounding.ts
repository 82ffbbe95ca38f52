import type { rounding as english } from '../en/rounding.ts';

export const rounding = {
  'error.round-places': '保留的位数必须是整数，如round(3.14159; 2)或round(1250; -2)。',

  'shortcut.nothing-to-cut': '这一位后面没有数字，所以还是{result}。',

  'view.round.halfway': '中点',
  'view.round.exact': '正好',
  'view.round.nearer': '更近',
  'view.round.even': '末位是偶数',
  'view.round.up': '远离0',
  'view.round.down': '朝向0',
  'view.round.ceiling': '朝向+∞',
  'view.round.floor': '朝向−∞',

  'round.count': '从这些数字看不出小数数位，所以用除法算一算，{a}的绝对值里有多少个完整的{unit}。',
  'round.left-nothing': '没有剩余，个数仍是{kept}。',
  'round.left-below-half': '剩下的不到半个单位。按这种舍入方法，个数是{kept}。',
  'round.left-half': '剩下的正好是半个单位。按这种舍入方法，个数是{kept}。',
  'round.left-above-half': '剩下的超过半个单位。按这种舍入方法，个数是{kept}。',

  'round.look': '把{x}保留{places|0=整数|2=两位小数|other=#位小数}。先看要舍去的部分。',
  'round.look-whole': '给{x}取近似数，省略整数部分的最后{places}位。先看要舍去的部分。',
  'round.nothing': '舍去的全是0，大小不变，不用舍入。',
  'round.below-half': '舍去部分的第一位是{first}，不到一半，保留的数字不变。',
  'round.above-half': '舍去部分的第一位是{first}，超过一半，在保留的末位上加1。',
  'round.just-above-half': '舍去部分的第一位是{first}，后面还有数，超过一半，在保留的末位上加1。',
  'round.tie-half-up': '舍去的只有一个{first}，正好一半。按四舍五入，在保留的末位上加1。',
  'round.tie-half-down': '舍去的只有一个{first}，正好一半。这时向0靠近，保留的数字不变。',
  'round.tie-odd': '舍去的只有一个{first}，正好一半。保留的末位是奇数，加1凑成偶数。',
  'round.tie-even': '舍去的只有一个{first}，正好一半。保留的末位已经是偶数，不用变。',
  'round.up': '用进一法：舍去的部分不是0，就在保留的末位上加1。',
  'round.down': '用去尾法：不管舍去多少，保留的数字都不变。',
  'round.ceiling-away': '要向+∞舍入，直接截去会使这个数变小，所以在保留的末位上加1。',
  'round.ceiling-back': '要向+∞舍入，负数截去尾数就已经变大了，保留的数字不变。',
  'round.floor-away': '要向−∞舍入，负数截去尾数反而变大，所以在保留的末位上加1。',
  'round.floor-back': '要向−∞舍入，这个数截去尾数就已经变小了，保留的数字不变。',
  'round.cut': '去掉最后{cut}位，得到{result}。',
  'round.cut-whole': '去掉最后{cut}位，小数点前空出的数位用0占位：{result}。',
  'round.far': '{x}远远不到保留的末位的一个单位，所以舍入成{result}。',
  'round.far-away': '{x}远远不到保留的末位的一个单位，但它不是0，按这种舍入方法得{result}。',
} satisfies Record<keyof typeof english, string>;
