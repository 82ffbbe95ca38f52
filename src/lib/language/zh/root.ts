import type { root as english } from '../en/root.ts';

export const root = {
  'option.root': '开方',
  'option.root.digits': '逐位开方',
  'option.root.newton': '牛顿法',

  'error.root-rational': '大多数方根不是分数，所以分数模式不能开方。请选择小数模式。',
  'error.root-degree': '根指数必须是正整数，如root(27; 3)。',
  'error.even-root': '偶次幂不会是负数，所以负数没有平方根，也没有其他偶次方根。请改变符号。',

  'note.unfit.root': '根指数太大，不能用“{method}”，所以改用了对数。',

  'shortcut.first-root': '开1次方就是这个数本身：{result}。',

  'root.sign': '奇次幂不改变符号，所以{a}的方根是负数。先给它的绝对值开方。',
  'root.exact': '{a}正好能开得尽，所以方根是准确的：{power} = {a}。',
  'root.move-point': '被开方数的小数点每移{n}位，方根的小数点就移一位。所以先移{places}位，给{a}开方。',
  'root.move-back': '再把方根的小数点移回{places}位：{result}。',
  'root.pairs':
    '平方根就是面积为{a}的正方形的边长。每两位分成一节，让其中一节到个位为止；每一节对应边长的一位。',
  'root.groups': '从小数点起向两边，把{a}每{n}位分成一节。每一节对应方根的一位。',
  'root.bring-pair':
    '把每个单位方格切成{base} {times} {base}个小格。边长{root}变成{side}，剩余面积多出两位：落下下一节，就是{rest}。',
  'root.bring-group': '把下一节落下来，得到{rest}。',
  'root.first': '找出{n|2=平方|3=立方|other=#次方}不超过{rest}的最大数字。试一试{d}。',
  'root.first-square': '先只看面积{rest}。找出放得下的、边长为整数的最大正方形。试一试边长{d}。',
  'root.estimate-square': '给正方形加一个L形。每条臂长{side}，两臂共长{slope}。用{rest}除以它，试宽度{d}。',
  'root.estimate': '新数字每增加1，幂至少增加{slope}。用{rest}除以它，试商{d}。',
  'root.zero': '这一位就算取1，{n|2=平方|3=立方|other=幂}增加的部分也会超过{rest}，所以取0。',
  'root.zero-square': '宽度为1的L形也比剩下的{rest}大，所以这一位取0。',
  'root.fits': '取这个数字，{n|2=平方|3=立方|other=幂}增加{sum} = {taken}，没有超过{rest}。',
  'root.fits-square': '加上角，L形长{slope} + {d} = {length}。它的面积是{sum} = {taken}，没有超过{rest}。',
  'root.over': '取这个数字，{n|2=平方|3=立方|other=幂}增加{sum} = {taken}，比{rest}大。改试{next}。',
  'root.over-square': '加上角，L形长{length}。它的面积是{sum} = {taken}，超出了剩下的{rest}。改试{next}。',
  'root.first-fits': '{sum} = {taken}，没有超过{rest}。',
  'root.subtract': '在根里写{d}，减去用掉的部分：{original} − {taken} = {rest}。',
  'root.subtract-square':
    '在根里写{d}，按现在的方格数，边长是{root}。减去用掉的面积：{original} − {taken} = {rest}。',
  'root.done-exact': '没有剩余，后面落下来的也都是0，所以方根正好是{result}。',
  'root.done-cut': '位数够了。还有剩余，所以方根在{result}和{next}之间。',
  'view.square.area': '要填的面积：{area}',
  'view.square.left': '剩余面积：{area}',
  'view.square.length': '长：{sum}',
  'view.square.strip': '面积：{sum}',
  'view.square.widened': 'L形未按比例',

  'root-newton.start-square': '先估计为{guess}。估计值偏大，{a}除以它就偏小，所以两者的平均数更接近。',
  'root-newton.start':
    '先估计为{guess}。{a}是{n}个方根相乘的积。留一个因数用除法求出，其余都取估计值，再求它们的平均数。',
  'root-newton.partner': '方根在估计值{guess}和这个商{partner}之间。求各因数的平均数。',
  'root-newton.guess': '新的估计值是{guess}。每算一轮，准确的位数大约翻一倍。',
  'root-newton.test': '为了检验{guess}，算出它的{n|2=平方|3=立方|other=#次方}来比较。',
  'root-newton.exact': '正好等于{a}，所以方根就是{guess}。',
  'root-newton.below': '比{a}小。平均数不会偏小，所以{guess}的每一位都正确。方根后面还有数字，都被截去了。',
  'root-newton.more': '不等于{a}，所以方根后面还有数字。',
  'root-newton.above': '还是比{a}大，所以{guess}偏大。再算一轮。',
} satisfies Record<keyof typeof english, string>;
