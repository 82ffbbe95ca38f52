/** Fractions. */
export const fractions = {
  'fraction.write':
    '{x} has {places|one=one place|other=# places}, so write its digits over a 1 with {places|one=one zero|other=# zeros}: {result}.',
  'fraction.quotient': '{a} divided by {b} is kept as it stands: {result}.',
  'fraction.zero': 'A fraction with 0 on top is just {result}.',
  'fraction.reduce': 'Can {x} be reduced? Look for a number that divides both its top and its bottom.',
  'fraction.lowest': 'Only 1 divides both, so {result} is already in lowest terms.',
  'fraction.cancel': 'Divide the top and the bottom by {divisor}: {x} = {result}.',
  'fraction.same': '{a} and {b} have the same denominator, so they count pieces of the same size.',
  'fraction.differ': '{a} and {b} count pieces of different sizes, so they need a common denominator.',
  'fraction.factors':
    'The denominators share a factor of {divisor}. Each needs only what is left of the other: {underA} needs {forA}, and {underB} needs {forB}.',
  'fraction.coprime':
    'The denominators, {underA} and {underB}, share no factor, so the lowest common denominator is their product.',
  'fraction.expand': 'Multiply the top and the bottom by {factor}, which keeps the value: {x} = {result}.',
  'fraction.numerators': 'The pieces are the same size, so only the numerators matter. Work out {title}.',
  'fraction.sum': 'The pieces have not changed size, so the denominator stays: {result}.',
  'fraction.divide': 'Dividing {a} by {b} is the same as multiplying by its reciprocal.',
  'fraction.invert': 'Turn {x} upside down, and multiply by {b}.',
  'fraction.tops': 'To multiply {a} by {b}, start with the numerators: {title}.',
  'fraction.bottoms': 'The new numerator is {result}. Now multiply the denominators: {title}.',
  'fraction.product': 'Put the one product over the other: {result}.',
};
