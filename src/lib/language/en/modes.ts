/** Fixed point, floating point and fractions. A float is a mantissa times a power of ten, and keeps {t} digits. */
export const modes = {
  'error.float-too-large':
    'This number is too large for floating point: its exponent would be above {limit}, which is the limit. Use smaller numbers.',
  'error.float-too-small':
    'This number is too close to zero for floating point: its exponent would be below −{limit}, which is the limit. Use larger numbers.',

  'view.float': 'Floating point',
  'view.float.digits': '{t|one=# digit|other=# digits}',
  'view.float.register': 'rest of the register',
  'view.float.sticky': 'sticky',
  'view.fixed.places': '{p|one=# place|other=# places} kept',

  'fixed.count':
    'Count the places of {x} after the point. Fixed point keeps {p|0=none|one=exactly one|other=exactly #}.',
  'fixed.pad':
    'It has {places|0=no places|one=only one place|other=only # places}, so pad it with {zeros|one=a zero|other=# zeros}: {result}. The value stays the same.',
  'fixed.leave':
    'It has {p|0=no places|one=one place|other=# places} already, so leave it as it is: {result}.',
  'fixed.too-long':
    'It has {places|one=one place|other=# places}, which is {extra} too many. It must be rounded, then cut.',
  'fixed.goes-on': 'Its digits go on past the last place kept, so it must be rounded, then cut.',
  'fixed.unpad': 'The zeros at the end would only make this longer to work out. Leave them off: {a} and {b}.',

  'float.zero': 'Zero has no first digit to put after the point, so it is kept as plain {x}.',
  'float.start': 'Normalise {x}: its first digit that is not zero must come straight after the point.',
  'float.stay': 'That digit is already there, so nothing has to shift: {x}.',
  'float.left':
    'Shift the digits {shift|one=one place|other=# places} left. To keep the value, the exponent goes down by {shift}: {x}.',
  'float.right':
    'Shift the digits {shift|one=one place|other=# places} right. To keep the value, the exponent goes up by {shift}: {x}.',
  'float.fits':
    'The mantissa has room for {t|one=one digit|other=# digits}, so nothing has to be rounded: {x}.',
  'float.carry-out':
    'Rounding carried a 1 in front of the point. Shift one place right, and add 1 to the exponent: {x}.',
  'float.done': 'The mantissa now has its {t|one=one digit|other=# digits}, so the number kept is {x}.',

  'float.add': 'To add {a} and {b}, first compare their exponents.',
  'float.subtract': 'To take {b} from {a}, first compare their exponents.',
  'float.add-zero':
    'One of the numbers is zero, so there is nothing to line up. The other one gives the answer.',
  'float.level': 'Both exponents are {e}, so the mantissas are already in line.',
  'float.gap':
    'The exponents differ: {gap} = {shift}. The number with the smaller one must slide {count|one=one place|other=# places} right.',
  'float.slide': 'It slides along a register of {size} digits and becomes {x}. Now the exponents match.',
  'float.sticky':
    'Something has slid out of the register. A sticky 1 past the end stands in for it, so that rounding knows it was there.',
  'float.far':
    'The register has only {size} digits, so the whole number slides out. A sticky 1 past the end stands in for it.',
  'float.cancel':
    'The two sizes were close, so {lost|one=the first digit cancels|other=the first # digits cancel}: {x}. Any error that the numbers had now counts for more.',

  'float.multiply': 'To multiply {a} by {b}, work on the exponents and the mantissas separately.',
  'float.divide': 'To divide {a} by {b}, work on the exponents and the mantissas separately.',
  'float.product-zero': 'One of the factors is zero, so the product is zero.',
  'float.quotient-zero': 'Zero divided by any other number is zero.',
  'float.add-exponents':
    'Multiplying powers of ten adds their exponents: {sum} = {e}. Next, multiply the mantissas.',
  'float.subtract-exponents':
    'Dividing powers of ten subtracts their exponents: {sum} = {e}. Next, divide the mantissas.',

  'float.compare-signs': 'There is no need to look past the signs: {a} {sign} {b}.',
  'float.compare-exponents': 'The larger exponent has the larger size, whatever the digits: {a} {sign} {b}.',
  'float.compare-mantissas':
    '{a} and {b} have the same sign and the same exponent, so their mantissas decide.',

  'float.smaller': '{b} is larger in size than {a}, so it goes in 0 times and everything is left over.',
  'float.rescale': 'Write both with one exponent: {a} and {b}. Now only the mantissas need dividing.',
  'float.far-div':
    'The whole part of this quotient is far longer than the mantissa, so its fraction cannot matter. Divide as usual.',
  'float.far-mod':
    '{a} is too long to write out. Build its power of ten by squaring, keeping only remainders. That leaves {x}.',

  'euclid.start':
    'Find the greatest common divisor of {a} and {b}. Whatever divides both also divides their remainder.',
  'euclid.divide':
    '{a} = {quotient} {times} {b} + {remainder}. Go on with {b} and the remainder, {remainder}.',
  'euclid.exact': '{a} = {quotient} {times} {b}, and nothing remains.',
  'euclid.done': 'The last divisor, {result}, is the greatest common divisor.',
  'euclid.zero': 'Every number divides 0, so the answer is the other number: {result}.',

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
