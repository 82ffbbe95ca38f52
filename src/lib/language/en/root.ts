/** Roots. {power} is a number with its exponent, such as 3⁴. */
export const root = {
  'option.root': 'Roots by',
  'option.root.digits': 'Digit by digit',
  'option.root.newton': 'Newton’s method',

  'error.root-rational':
    'Most roots are not fractions, so the rational mode has none. Choose the decimal mode.',
  'error.root-degree': 'The degree of a root must be a whole number, 1 or more, as in root(27; 3).',
  'error.even-root':
    'A negative number has no square root, nor any other even root, since an even power is never negative. Change the sign.',
  'note.unfit.root':
    'The degree of this root is too high for the method “{method}”, so logarithms were used.',

  'shortcut.first-root': 'A root of degree 1 is the number itself: {result}.',

  'root.sign': 'An odd power keeps its sign, so the root of {a} is negative. Find the root of its size.',
  'root.exact': 'The digits of {a} are a perfect power, so the root is exact: {power} = {a}.',
  'root.move-point':
    'Moving the point by {n} places moves the root’s point by one. So move it {places|one=# place|other=# places}, and find the root of {a}.',
  'root.move-back': 'Now move the root’s point back by {places|one=# place|other=# places}: {result}.',
  'root.pairs':
    'The root is the side of a square of area {a}. Mark off the digits in pairs, so that a pair ends at the units: each pair gives one digit of the side.',
  'root.groups':
    'Mark off the digits of {a} in groups of {n}, outward from the point. Each group gives one digit of the root.',
  'root.bring-pair':
    'Cut each unit square into {base} {times} {base} smaller ones. The side {root} becomes {side}, and the area left gains two digits: with the next pair, it is {rest}.',
  'root.bring-group': 'Bring down the next group, to make {rest}.',
  'root.first':
    'Look for the largest digit whose {n|2=square|3=cube|other=power of degree #} fits into {rest}. Try {d}.',
  'root.first-square':
    'Begin with an area of just {rest}. Look for the largest square with a whole side that fits into it. Try the side {d}.',
  'root.estimate-square':
    'Grow the square by an L. Each arm is {side} long, so together they are {slope}. How often that goes into {rest} suggests a width to try: {d}.',
  'root.estimate':
    'Each unit of the new digit adds at least {slope} to the power. How often that goes into {rest} suggests the digit {d}.',
  'root.zero':
    'Even the digit 1 would add more than {rest} to the {n|2=square|3=cube|other=power}, so this digit is 0.',
  'root.zero-square': 'Even an L of width 1 needs more than the {rest} that is left, so this digit is 0.',
  'root.fits':
    'With this digit the {n|2=square|3=cube|other=power} grows by {sum} = {taken}, which fits into {rest}.',
  'root.fits-square':
    'With its corner, the L is {slope} + {d} = {length} long. Its area is {sum} = {taken}, which fits into {rest}.',
  'root.over':
    'With this digit the {n|2=square|3=cube|other=power} grows by {sum} = {taken}, which is more than {rest}. Go down to {next}.',
  'root.over-square':
    'With its corner, the L is {length} long. Its area is {sum} = {taken}, which overflows the {rest} that is left. Go down to {next}.',
  'root.first-fits': '{sum} = {taken}, which fits into {rest}.',
  'root.subtract': 'Write {d} in the root, and take away what it used: {original} − {taken} = {rest}.',
  'root.subtract-square':
    'Write {d} in the root: counted in our unit squares, the side is now {root}. Take away the area that this used: {original} − {taken} = {rest}.',
  'root.done-exact': 'Nothing is left, and only zeros would come down, so the root is exactly {result}.',
  'root.done-cut':
    'That is enough digits. Something is still left, so the root lies between {result} and {next}.',
  'view.square.area': 'area to fill: {area}',
  'view.square.left': 'area left: {area}',
  'view.square.length': 'length: {sum}',
  'view.square.strip': 'area: {sum}',
  'view.square.widened': 'the L is not to scale',
  'root-newton.start-square':
    'Guess {guess}. If a guess is too large, {a} divided by it is too small, so their average is a better guess.',
  'root-newton.start':
    'Guess {guess}. The root is one of {n} equal factors of {a}. Take all but one to be the guess, divide to find the last, and average them.',
  'root-newton.partner':
    'The root lies between the guess, {guess}, and this quotient, {partner}. Average the factors.',
  'root-newton.guess': 'The new guess is {guess}. Each round about doubles the digits that are right.',
  'root-newton.test':
    'To be sure of {guess}, {n|2=square it|3=cube it|other=raise it to the power #} and compare.',
  'root-newton.exact': 'That is exactly {a}, so the root is exactly {guess}.',
  'root-newton.below':
    'That is below {a}. An average is never too small, so every digit of {guess} is right. The root goes on past them, and the rest is cut off.',
  'root-newton.more': 'That is not {a}, so the root has more digits to come.',
  'root-newton.above': 'That is still above {a}, so {guess} is too large. Go round again.',
};
