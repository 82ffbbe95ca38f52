/** Floating point. A float is a mantissa times a power of ten, and keeps {t} digits. */
export const float = {
  'error.float-too-large':
    'This number is too large for floating point: its exponent would be above {limit}, which is the limit. Use smaller numbers.',
  'error.float-too-small':
    'This number is too close to zero for floating point: its exponent would be below −{limit}, which is the limit. Use larger numbers.',

  'view.float': 'Floating point',
  'view.float.digits': '{t|one=# digit|other=# digits}',
  'view.float.register': 'rest of the register',
  'view.float.sticky': 'sticky',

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
};
