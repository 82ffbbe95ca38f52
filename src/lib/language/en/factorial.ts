/** Factorials and falling products. */
export const factorial = {
  'error.factorial-whole':
    'A factorial needs a whole number. For a product such as 2.5 × 1.5 × 0.5, write falling(2.5).',
  'error.factorial-negative':
    'A negative number has no factorial. Use a whole number, 0 or more, or put the sign outside, as in -(3!).',
  'error.falling-domain':
    'falling multiplies down to the last factor above zero, so it needs a number above zero.',

  'shortcut.empty-product': 'There is nothing to multiply, and a product of no factors is {result}.',
  'shortcut.one-factor': 'The next factor would not be above zero, so there is only one: {result}.',

  'factorial.start':
    '{n}! is the product of the whole numbers from 1 to {n}. Start with 1, and multiply by each in turn.',
  'falling.start':
    'Start with {a}. Each factor is 1 less than the one before, and {count} of them are above zero. Multiply from the left.',
  'falling.product': 'The product of the first {count} factors has come to {result}.',
};
