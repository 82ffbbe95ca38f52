/** Powers. {power} is a number with its exponent, such as 3⁴. */
export const power = {
  'option.power': 'Powers by',
  'option.power.squaring': 'Squaring',
  'option.power.repeated': 'Repeated multiplication',

  'error.zero-to-negative':
    'A negative exponent divides by the base, and here that is zero. Change the base or the exponent.',
  'error.negative-exponent':
    'A negative exponent makes a fraction, and the integer mode has only whole numbers. Choose the decimal or the rational mode.',
  'error.fractional-exponent':
    'An exponent that is not whole asks for a root, and the rational mode has no roots. Choose the decimal mode.',
  'error.negative-base':
    'A negative number can only be raised to a whole power. For an odd root, write root(-8; 3).',

  'shortcut.zero-exponent': 'An exponent of 0 means no factors at all, and that leaves {result}.',
  'shortcut.first-power':
    'An exponent of 1 means a single factor, so the answer is the number itself: {result}.',
  'shortcut.minus-one': 'Factors of −1 cancel in pairs, so only odd or even matters. The answer is {result}.',

  'power.reciprocal': 'A negative exponent means dividing. Work out {power} first, then divide 1 by it.',
  'power.fraction': 'To raise a fraction to a power, raise its top and its bottom, each by itself.',
  'power.flip':
    'A negative exponent turns {a} upside down. Then raise the top and the bottom, each by itself.',
  'power.exact-root':
    'The exponent is the fraction {p}/{q}, and the root of degree {q} is exactly {root}. So the answer is {power}.',
  'power-squaring.start':
    'In binary, the exponent {n} is {bits}. Its first bit stands for {a} itself. For each further bit, square, which doubles the exponent.',
  'power-squaring.bit':
    'So far we have {power}. For the next bit, square it, which doubles the exponent to {next}.',
  'power-squaring.one':
    'This bit is 1, so multiply by {a} once more. That takes the exponent from {exponent} to {next}.',
  'power-squaring.done': 'No bits of the exponent are left, so the power has come to {result}.',
  'power-squaring.saved': 'That took {count} multiplications, where one factor at a time takes {slow}.',
  'power.so-far': 'So {power} = {result}.',
  'power.kept': 'With the digits kept, {power} has come to {result}.',
  'power.repeated':
    '{power} is {n} factors of {a}. Start with one of them, and multiply by the rest in turn.',
  'power.repeated-divide':
    'A negative exponent means dividing. Start with 1, and do {n|one=one division|other=# divisions} by {a}.',
  'power-logarithm.plan-multiply':
    'This power cannot be multiplied out, but a logarithm turns it into a product. First find the logarithm of {a}.',
  'power-logarithm.plan-divide':
    'This root is too high to find directly, but a logarithm turns it into a division. First find the logarithm of {a}.',
  'power-logarithm.multiply': 'The logarithm of {a} is about {ln}. That of the power is {b} times as much.',
  'power-logarithm.divide': 'The logarithm of {a} is about {ln}. For that of the root, divide by {b}.',
  'power-logarithm.exponent': 'The answer’s logarithm is about {t}, so raise e to that logarithm.',
};
