/** Karatsuba’s method. */
export const karatsuba = {
  'multiply-karatsuba.leaf':
    'A factor of one digit cannot be cut, so just multiply: {a} {times} {b} = {product}.',
  'multiply-karatsuba.piece.high': 'The high piece',
  'multiply-karatsuba.piece.low': 'The low piece',
  'multiply-karatsuba.piece.whole': 'The whole rectangle',
  'multiply-karatsuba.leaf-piece':
    '{name} has a one-digit factor, so just multiply: {a} {times} {b} = {product}.',
  'multiply-karatsuba.split':
    'Cut {a} into {a1} and {a0}, and {b} into {b1} and {b0}, leaving out the zeros for now. The halves make a rectangle of four pieces, but three products will do.',
  'multiply-karatsuba.split-piece':
    '{name} is {a} {times} {b}. Find it the same way, in a rectangle of its own: cut {a} into {a1} and {a0}, and {b} into {b1} and {b0}.',
  'multiply-karatsuba.sums':
    'In {a} {times} {b}, both middle pieces will get the same zeros, so only their sum matters. Get it from the whole rectangle, with sides {a1} + {a0} = {aSum} and {b1} + {b0} = {bSum}.',
  'multiply-karatsuba.middle':
    'For {a} {times} {b}, take high and low from the whole: {both} − {high} − {low} = {middle}. That is both middle pieces, for one product in place of two.',
  'multiply-karatsuba.join':
    'The high halves really stand for {a1} and {b1}, so give the pieces their zeros: {high} {times} {square} + {middle} {times} {unit} + {low} = {product}.',
  'multiply-karatsuba.back.high': 'That is the high piece, one level up.',
  'multiply-karatsuba.back.low': 'That is the low piece, one level up.',
  'multiply-karatsuba.back.whole': 'That is the whole rectangle, one level up.',
  'view.tree': 'Tree of calls',
  'view.tree.hint': 'under each call: high, low, whole',
  'view.karatsuba.high': 'high',
  'view.karatsuba.low': 'low',
  'view.karatsuba.whole': 'whole',
  'view.karatsuba.middle': 'middle',
  'view.karatsuba.skipped': 'middle: skipped',
  'view.karatsuba.removed': '{name}: taken away',
};
