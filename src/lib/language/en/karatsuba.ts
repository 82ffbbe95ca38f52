/** Karatsuba’s method. */
export const karatsuba = {
  'multiply-karatsuba.leaf':
    'A factor of one digit cannot be cut, so just multiply: {a} {times} {b} = {product}.',
  'multiply-karatsuba.piece.high': 'The high corner',
  'multiply-karatsuba.piece.low': 'The low corner',
  'multiply-karatsuba.piece.whole': 'The whole rectangle',
  'multiply-karatsuba.leaf-piece':
    '{name} has a side of one digit, so just multiply: {a} {times} {b} = {product}.',
  'multiply-karatsuba.split':
    'Cut {a} into {a1} and {a0}, and {b} into {b1} and {b0}. The halves make four pieces, but three products will do: two corners, then the whole rectangle.',
  'multiply-karatsuba.split-piece':
    '{name} is {a} {times} {b}. Find it the same way, in a rectangle of its own: cut {a} into {a1} and {a0}, and {b} into {b1} and {b0}.',
  'multiply-karatsuba.sums':
    'The corners for {a} {times} {b} are done. Skip the two middle pieces, and find the whole rectangle. Its sides are {a1} + {a0} = {aSum} and {b1} + {b0} = {bSum}.',
  'multiply-karatsuba.middle':
    'For {a} {times} {b}, take the corners from the whole: {both} − {high} − {low} = {middle}. That leaves both middle pieces together, and saves a product.',
  'multiply-karatsuba.join':
    'The high halves really stand for {a1} and {b1}, so give the pieces their zeros: {high} {times} {square} + {middle} {times} {unit} + {low} = {product}.',
  'multiply-karatsuba.back.high': 'That is the high corner, one level up.',
  'multiply-karatsuba.back.low': 'That is the low corner, one level up.',
  'multiply-karatsuba.back.whole': 'That is the whole rectangle, one level up.',
  'view.tree': 'Tree of calls',
  'view.tree.hint': 'under each call: high, low, whole',
  'view.karatsuba.high': 'high',
  'view.karatsuba.low': 'low',
  'view.karatsuba.whole': 'whole',
  'view.karatsuba.middle': 'middle',
  'view.karatsuba.skipped': 'middle: skipped',
};
