/** Karatsuba’s method. */
export const karatsuba = {
  'multiply-karatsuba.leaf':
    'With a single digit there is nothing to cut, so just multiply: {a} {times} {b} = {product}.',
  'multiply-karatsuba.split':
    'Cut {a} into {a1} and {a0}, and {b} into {b1} and {b0}. Find the high product, {a1} {times} {b1}, then the low, {a0} {times} {b0}.',
  'multiply-karatsuba.sums':
    'Back in {a} {times} {b}, add the halves: {a1} + {a0} = {aSum} and {b1} + {b0} = {bSum}. The third product is {aSum} {times} {bSum}.',
  'multiply-karatsuba.middle':
    'The third product holds all four pairs of halves. Take away the high and the low to leave the middle: {both} − {high} − {low} = {middle}.',
  'multiply-karatsuba.join':
    'Shift the high and the middle into place, and add the low: {high} {times} {square} + {middle} {times} {unit} + {low} = {product}.',
  'view.tree': 'Tree of calls',
  'view.tree.hint': 'under each call: high, low, sums',
  'view.karatsuba.high': 'high: {sum}',
  'view.karatsuba.low': 'low: {sum}',
  'view.karatsuba.sums': 'sums: {sum}',
  'view.karatsuba.middle': 'middle: {sum}',
};
